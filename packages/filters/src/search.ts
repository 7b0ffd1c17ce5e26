import type { Context, Parameter, Scope } from "@infill/core";
import { expected, printed } from "./arguments.js";

/** Searching for more than this many characters may take time for each of them at each place. */
const LONG_SEARCH = 250;

export const SEARCH: Parameter = {
  ...printed("search", "the text to look for"),
  check: wantedText,
};

function wantedText(search: unknown, scope: Scope): string {
  const wanted = scope.print(search);
  if (!wanted) throw expected("the text to look for, which may not be empty");
  return wanted;
}

/** Where `search` first occurs in `text`, or -1. */
export function firstPlaceOf(search: unknown, text: string, context: Context): number {
  const wanted = wantedText(search, context);
  context.charge(text.length * Math.floor(wanted.length / LONG_SEARCH));
  return text.indexOf(wanted);
}

/** The pieces of `text` around each occurrence of `search`, paid for before they are made. */
export function piecesAround(search: unknown, text: string, context: Context): string[] {
  const wanted = wantedText(search, context);
  context.charge(text.length * Math.floor(wanted.length / LONG_SEARCH));
  for (let at = text.indexOf(wanted); at >= 0; at = text.indexOf(wanted, at + wanted.length)) {
    context.charge(2);
  }
  return text.split(wanted);
}
