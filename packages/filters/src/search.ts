import type { Context } from "@infill/core";
import { expected, textOf } from "./arguments.js";

/** Searching for more than this many characters may take time for each of them at each place. */
const LONG_SEARCH = 250;

/** The pieces of `text` around each occurrence of `search`, paid for before they are made. */
export function piecesAround(search: unknown, text: string, context: Context): string[] {
  const wanted = textOf(search, "the text to look for", context);
  if (!wanted) throw expected("the text to look for, which may not be empty");
  context.charge(text.length * Math.floor(wanted.length / LONG_SEARCH));
  for (let at = text.indexOf(wanted); at >= 0; at = text.indexOf(wanted, at + wanted.length)) {
    context.charge(2);
  }
  return text.split(wanted);
}
