import type { Span } from "../model/tree.js";
import { isTag, type Mark } from "./match-tags.js";

/** A mark with the white space that goes with it. `indent` is set if it is alone on its line. */
export interface Trimmed extends Span {
  readonly indent: string | undefined;
}

const SPACE = /\s/;
const BLANK = /[ \t]/;
const REST_OF_LINE = /[ \t]*(?:\r?\n|$)/y;
const ALL_SPACE = /\s*/y;

/**
 * A tag that is alone on its line takes the line with it, and `~` all white space on its side.
 * What comes before `from` has been taken already.
 */
export function trim(source: string, mark: Mark, from: number, midLine?: boolean): Trimmed {
  let { start, end } = mark;
  let indent: string | undefined;
  if (isTag(mark.content) && end > start) {
    const lineStart = backOver(BLANK, source, start, 0);
    const before = source.slice(Math.max(lineStart - 1, 0), lineStart);
    const isFirst = before === "\n" || (!midLine && lineStart === Number(before === "\uFEFF"));
    const lineEnd = isFirst ? endOf(REST_OF_LINE, source, end) : undefined;
    if (lineEnd !== undefined) {
      start = Math.max(lineStart, from);
      end = lineEnd;
      indent = mark.trimsBefore ? "" : source.slice(start, mark.start);
    }
  }
  if (mark.trimsBefore) start = spaceBefore(source, start, from);
  if (mark.trimsAfter) end = endOf(ALL_SPACE, source, end) ?? end;
  return { start, end, indent };
}

/** Where the white space begins that ends at `offset`, but not before `from`. */
export function spaceBefore(source: string, offset: number, from: number): number {
  return backOver(SPACE, source, offset, from);
}

function backOver(character: RegExp, source: string, offset: number, from: number): number {
  let at = offset;
  while (at > from && character.test(source.charAt(at - 1))) at--;
  return at;
}

function endOf(pattern: RegExp, source: string, offset: number): number | undefined {
  pattern.lastIndex = offset;
  return pattern.test(source) ? pattern.lastIndex : undefined;
}
