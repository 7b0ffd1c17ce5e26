// Filters that trim one end of a text.
import type { Described, Filter } from "@infill/core";
import { optional, printed } from "../arguments.js";

const TRIM = {
  input: ["text"],
  args: [optional(printed("text", "the text to remove"))],
  gives: "string",
} as const;

export const trimStart: Described<Filter> = {
  ...TRIM,
  summary: "Removes white space from the start, or a given text as often as it stands there.",
  example: '{{ "0042" | trimStart("0") }}',
  run(value, [unwanted], context) {
    const text = context.print(value);
    if (unwanted === undefined) return text.trimStart();
    const piece = context.print(unwanted);
    let start = 0;
    for (; piece && text.startsWith(piece, start); start += piece.length) context.charge(1);
    return text.slice(start);
  },
};

export const trimEnd: Described<Filter> = {
  ...TRIM,
  summary: "Removes white space from the end, or a given text as often as it stands there.",
  example: '{{ "tea, cup, " | trimEnd(", ") }}',
  run(value, [unwanted], context) {
    const text = context.print(value);
    if (unwanted === undefined) return text.trimEnd();
    const piece = context.print(unwanted);
    let end = text.length;
    for (; piece && text.endsWith(piece, end); end -= piece.length) context.charge(1);
    return text.slice(0, end);
  },
};
