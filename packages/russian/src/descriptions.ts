import type { Description, Parameter } from "@infill/core";
import { CASE, GENDERS, optionsParameter } from "./arguments.js";

export const NOUN: Parameter = { name: "noun", summary: "a noun", takes: ["string"] };
export const COUNT_OPTIONS = optionsParameter("case", "gender", "animate");
export const CASE_OPTIONS = optionsParameter("plural", "gender", "animate");
export const NAME_OPTIONS = optionsParameter("gender", "part");
export const WORDS_OPTIONS = optionsParameter("gender");

/** The filters read their arguments by these same parameters. */
export const DESCRIPTIONS: Readonly<Record<string, Description>> = {
  "ru.count": {
    summary: "Writes a number, and a Russian noun in the form that follows it.",
    example: '{{ (5) | ru.count("яблоко") }}',
    input: ["number"],
    args: [NOUN, COUNT_OPTIONS],
    gives: "string",
  },
  "ru.case": {
    summary: "Puts a Russian noun and its adjectives in a case.",
    example: '{{ "новая книга" | ru.case("dative") }}',
    input: ["text"],
    args: [CASE, CASE_OPTIONS],
    gives: "string",
  },
  "ru.name": {
    summary: "Puts a person's Russian name in a case.",
    example: '{{ "Анна Каренина" | ru.name("dative") }}',
    input: ["text"],
    args: [CASE, NAME_OPTIONS],
    gives: "string",
  },
  "ru.words": {
    summary: "Writes a number in Russian words.",
    example: '{{ (21) | ru.words("feminine") }}',
    input: ["number"],
    args: [
      { ...WORDS_OPTIONS, name: "gender", takes: ["string", "object", "null"], oneOf: GENDERS },
    ],
    gives: "string",
  },
};
