import type { Description, Parameter } from "@infill/core";

export const NOUN: Parameter = { name: "noun", summary: "a noun", takes: ["string"] };

/** A filter that changes text and takes no arguments. */
function ofText(summary: string, example: string): Description {
  return { summary, example: `{{ ${example} }}`, input: ["text"], args: [], gives: "string" };
}

export const DESCRIPTIONS: Readonly<Record<string, Description>> = {
  plural: {
    ...ofText("Puts a noun in the plural, unless a count of 1 is given.", '"child" | plural'),
    args: [{ name: "count", takes: ["number"], optional: true }],
  },
  singular: ofText("Puts a noun in the singular.", '"mice" | singular'),
  possessive: ofText("Gives the form of a noun or a name that owns.", '"the dogs" | possessive'),
  adjective: ofText("Makes an adjective of a place or a noun.", '"France" | adjective'),
  past: ofText("Puts a verb in the simple past.", '"go" | past'),
  participle: ofText("Gives a verb's past participle.", '"go" | participle'),
  ing: ofText("Gives a verb's form in -ing.", '"run" | ing'),
  thirdPerson: ofText("Gives a verb's form after he, she or it.", '"try" | thirdPerson'),
  a: ofText("Puts a or an before a word, by its first sound.", '"hour" | a'),
  trimVowels: ofText("Drops the vowels from the end of a word.", '"Verona" | trimVowels'),
  ordinal: {
    summary: "Writes a whole number as 1st, 2nd or 3rd.",
    example: "{{ (22) | ordinal }}",
    input: ["integer"],
    args: [],
    gives: "string",
  },
  count: {
    summary: "Writes a number, and a noun in the singular or the plural to suit it.",
    example: '{{ (3) | count("child") }}',
    input: ["number"],
    args: [
      NOUN,
      { name: "plural", summary: "its plural", takes: ["text", "null"], optional: true },
    ],
    gives: "string",
  },
};
