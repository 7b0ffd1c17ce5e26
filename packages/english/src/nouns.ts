import { inCaseOf, isAbbreviation } from "./capitals.js";
import { lookUpNoun } from "./noun-table.js";
import { applyRules, pairs, type Rule, words } from "./table.js";

const TO_PLURAL: readonly Rule[] = [
  [/sis$/, "ses"],
  [/(?:[isu]s|[cs]h|[xz])$/, "$&es"],
  [/([^aeiou]|qu)y$/, "$1ies"],
  [/[^s]$/, "$&s"],
];

const TO_SINGULAR: readonly Rule[] = [
  [/(?:['’s]s|[^a]us|sis|itis|^.?s)$/, "$&"],
  [/^(.ie)s$/, "$1"],
  [/ies$/, "y"],
  [/(ss|[^aeo]us|[cs]h|x|[tz]z|o)es$/, "$1"],
  [/s$/, ""],
];

const PRONOUNS = new Map(pairs("you:your he:his she:her it:its we:our they:their who:whose"));

/** Names that look like plurals. Those in -as, -is, -os and -us need no entry. */
const NAMES = new Set(
  words(`adams agnes brooks charles collins davies dickens dolores edwards evans frances giles hans
  harris hughes james jens jones jules keats lars mars miles moses myles niels nils reeves rhys roberts
  rogers stevens wales williams`),
);

/** The plural of a noun. One that is plural already stays. */
export function plural(word: string): string {
  if (singularOfAbbreviation(word)) return word;
  if (isAbbreviation(word)) return word + (/[SX]$/.test(word) ? "es" : "s");
  const lower = word.toLowerCase();
  return inCaseOf(word, lookUpNoun(lower)?.[1] ?? applyRules(TO_PLURAL, lower));
}

/** The singular of a noun. One that is singular already stays. */
export function singular(word: string): string {
  const abbreviation = singularOfAbbreviation(word);
  if (abbreviation || isAbbreviation(word)) return abbreviation ?? word;
  const lower = word.toLowerCase();
  return inCaseOf(word, lookUpNoun(lower)?.[0] ?? applyRules(TO_SINGULAR, lower));
}

function singularOfAbbreviation(word: string): string | undefined {
  return /^.*[A-Z][SX](?=es$)|^.+[A-Z\d.](?=['’]?s$)/.exec(word)?.[0];
}

/** The form of a noun, name or pronoun that owns something. */
export function possessive(word: string): string {
  const lower = word.toLowerCase();
  if (/['’]s?$/.test(lower)) return word;
  if (word === "I") return "my";
  if (singularOfAbbreviation(word)) return `${word}'`;
  if (isAbbreviation(word)) return `${word}'s`;
  const isName = NAMES.has(lower) || /^[A-Z].*[aiou]s$/.test(word);
  const isPlural = lower.endsWith("s") && !isName && plural(word) === word;
  return inCaseOf(word, PRONOUNS.get(lower) ?? lower + (isPlural ? "'" : "'s"));
}
