// In a stream more source may follow. These tell how much of what has come is settled.
import type { Delimiters } from "../model/syntax.js";
import type { Token } from "../model/tree.js";
import type { Parser } from "./expression.js";
import type { Failure } from "./reader.js";
import { spaceBefore } from "./white-space.js";

/** The start of a word that may yet become an operator or a tag's name, and the space around it. */
const UNFINISHED_WORDS = /(?:\s*[\p{L}\p{N}]{1,40}){0,2}\s*/uy;

/** Whether the source ends too soon after a failure to be sure of it, as in `a-`, `1e+` or `}`. */
export function mayGoOn(parser: Parser, failure: Failure): boolean {
  const { source, closer } = parser;
  let { at } = failure;
  while (source[at] === "-") at++;
  UNFINISHED_WORDS.lastIndex = at;
  if ((parser.hasBlocks || parser.hasOperators) && UNFINISHED_WORDS.test(source)) {
    at = UNFINISHED_WORDS.lastIndex;
  }
  return at + closer.length + 2 >= source.length;
}

/** Tells `hold` where the reading could still change, at `end` or before, and gives the rest. */
export function settle(
  source: string,
  tokens: Token[],
  end: number,
  pairs: readonly Delimiters[],
  mayTrim: boolean,
  hold: (from: number) => void,
): Token[] {
  const last = tokens.at(-1);
  let from = Math.min(end, firstPartialOpener(source, pairs, last?.end ?? 0));
  // White space may yet go with the tag before it or after it.
  if (mayTrim && last && spaceBefore(source, source.length, last.end) === last.end) {
    from = last.start;
    tokens.pop();
  }
  hold(mayTrim ? spaceBefore(source, from, tokens.at(-1)?.end ?? 0) : from);
  return tokens;
}

/** Where the source ends in what may yet become an opener. */
function firstPartialOpener(source: string, pairs: readonly Delimiters[], from: number): number {
  let at = Math.max(from, source.length - (pairs[0] as Delimiters)[0].length);
  while (!pairs.some(([open]) => open.startsWith(source.slice(at)))) at++;
  return at;
}
