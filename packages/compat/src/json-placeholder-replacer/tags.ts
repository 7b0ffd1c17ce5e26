import { balancedCloser } from "../shared/balance.js";
import type { Span } from "../shared/tags.js";

/** A pair of delimiters. */
export interface DelimiterTag {
  readonly begin: string;
  readonly end: string;
}

export interface Tag extends Span {
  readonly name: string;
  /** Where the separator stands if there is a default, else the same as `bodyEnd`. */
  readonly nameEnd: number;
  readonly bodyEnd: number;
}

/** The tags of one pair, as if there were no others. */
export function findTags(source: string, pair: DelimiterTag, separator: string): Tag[] {
  const { begin, end: close } = pair;
  const tags: Tag[] = [];
  for (let opener = source.indexOf(begin); opener >= 0; ) {
    const closer = source.indexOf(close, opener + begin.length);
    if (closer < 0) break;
    const start = lastLiveOpener(source, opener, closer, pair);
    const from = start + begin.length;
    const body = source.slice(from, closer);
    const split = separator ? body.indexOf(separator) : -1;
    const bodyEnd = split < 0 ? closer : balancedCloser(source, body.slice(split), closer, close);
    const name = split < 0 ? body : body.slice(0, split);
    const end = bodyEnd + close.length;
    if (name) tags.push({ start, end, name, nameEnd: from + name.length, bodyEnd });
    opener = source.indexOf(begin, body ? end : start + 1);
  }
  return tags;
}

/** An unclosed opener swallows the next tag, unless it was half closed, as in `{{a} {{b}}`. */
function lastLiveOpener(source: string, first: number, closer: number, pair: DelimiterTag): number {
  const last = source.lastIndexOf(pair.begin, closer - pair.begin.length);
  const skipped = source.slice(first + pair.begin.length, last);
  return [...pair.end].some((char) => skipped.includes(char)) ? last : first;
}
