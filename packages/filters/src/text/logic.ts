// Filters that test a value, or choose by it.
import {
  type Described,
  type Filter,
  isEqual,
  isLess,
  isYes,
  type Parameter,
  toNumber,
} from "@infill/core";
import { count, printed } from "../arguments.js";
import { measure } from "../graphemes.js";

const ORDERED = ["number", "date", "string"] as const;
const OTHER: Parameter = { name: "other", summary: "a value to compare with", takes: ["any"] };
const PART = printed("text", "the text to look for");

export const not: Described<Filter> = {
  summary: "Turns yes into no, and no into yes.",
  example: "{{ (0) | not }}",
  input: ["any"],
  args: [],
  gives: "boolean",
  means: "not",
  run: (value) => !isYes(value),
};

export const nonEmpty: Described<Filter> = {
  summary: "Makes blank text and an empty list missing, so that a fallback applies.",
  example: '{{ " " | nonEmpty ?? "none" }}',
  input: ["any"],
  args: [],
  gives: { either: ["input", "missing"] },
  means: "non-empty",
  run(value) {
    const content = typeof value === "string" ? value.trim() : value;
    return content === "" || (Array.isArray(content) && !content.length) ? undefined : value;
  },
};

export const maxLength: Described<Filter> = {
  summary: "Makes a longer text missing, so that a fallback applies.",
  example: '{{ "Wolfgang" | maxLength(5) ?? "you" }}',
  input: ["text"],
  args: [count("length", "a length")],
  gives: { either: ["input", "missing"] },
  run(value, [length], context) {
    const most = toNumber(length, context);
    return measure(context.print(value), most + 1, context).count > most ? undefined : value;
  },
};

export const dict: Described<Filter> = {
  summary:
    "Looks a value up in a table. What is not there gives the second argument, or is missing.",
  example: '{{ "de" | dict({ de: "Hallo", fr: "Salut" }, "Hello") }}',
  input: ["text"],
  args: [
    { name: "table", summary: "a table to look in", takes: ["object", "list"] },
    { name: "otherwise", takes: ["any"], optional: true },
  ],
  gives: { either: [{ argument: 0, item: true }, { argument: 1 }] },
  means: "look-up",
  run(value, [table, otherwise], context) {
    const key = context.print(value);
    const found = Array.isArray(table) && key === "length" ? undefined : context.read(table, key);
    return found === undefined ? otherwise : found;
  },
};

export const eq: Described<Filter> = {
  summary: "Whether a value equals another: beside a number by size, else by text.",
  example: '{{ "1.0" | eq(1) }}',
  input: ["any"],
  args: [OTHER],
  gives: "boolean",
  means: "equal",
  run: (value, [other], context) => other !== null && isEqual(value, other, context),
};

export const gt: Described<Filter> = {
  summary: "Whether a number, a date or a text is greater than another.",
  example: "{{ (10) | gt(9) }}",
  input: ORDERED,
  args: [{ ...OTHER, takes: ORDERED }],
  gives: "boolean",
  means: "greater",
  run: (value, [other], context) => isLess(other, value, context),
};

export const lt: Described<Filter> = {
  summary: "Whether a number, a date or a text is less than another.",
  example: "{{ (10) | lt(9) }}",
  input: ORDERED,
  args: [{ ...OTHER, takes: ORDERED }],
  gives: "boolean",
  means: "less",
  run: (value, [other], context) => isLess(value, other, context),
};

export const startsWith: Described<Filter> = {
  summary: "Whether a text starts with another.",
  example: '{{ "GIFT-20" | startsWith("GIFT") }}',
  input: ["text"],
  args: [PART],
  gives: "boolean",
  run: (value, [start], context) => context.print(value).startsWith(context.print(start)),
};

export const endsWith: Described<Filter> = {
  summary: "Whether a text ends with another.",
  example: '{{ "invoice.pdf" | endsWith(".pdf") }}',
  input: ["text"],
  args: [PART],
  gives: "boolean",
  run: (value, [end], context) => context.print(value).endsWith(context.print(end)),
};
