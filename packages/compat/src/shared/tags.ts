import type { Expression, Syntax, Token } from "@infill/core";

/** Where a tag stands in a source, delimiters included. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Finds tags, in order and without overlap. */
export type FindTags = (source: string) => Iterable<Span>;

/** Turns each tag into a token. A tag for which `read` gives nothing is ordinary text. */
export function parseTags(
  find: FindTags,
  read: (raw: string) => Expression | undefined,
): Syntax["parse"] {
  return (source) => {
    const tokens: Token[] = [];
    for (const { start, end } of find(source)) {
      const raw = source.slice(start, end);
      const expression = read(raw);
      if (expression) tokens.push({ raw, start, end, expression });
    }
    return tokens;
  };
}

/** The matches of a global pattern, which is only as fast as the pattern is. */
export function matching(pattern: RegExp): FindTags {
  return function* (source) {
    // A copy, since `matchAll` would start at the `lastIndex` that the pattern was left with.
    for (const { 0: raw, index } of source.matchAll(new RegExp(pattern))) {
      yield { start: index, end: index + raw.length };
    }
  };
}

/**
 * Tags that run from `open` to the first `closer`, and hold something but nothing `barred`. One
 * pattern could say the same, but would take quadratic time over unclosed openers. Any run of
 * `lead` after the opener is passed over.
 */
export function between(open: string, closer: RegExp, barred: RegExp, lead?: string): FindTags {
  const stops = new RegExp(`(${closer.source})|${barred.source}`, "g");
  return function* (source) {
    let stop: RegExpExecArray | null = null;
    for (let start = source.indexOf(open); start >= 0; ) {
      let from = start + open.length;
      while (lead && source[from] === lead) from++;
      if (!stop || stop.index < from) {
        stops.lastIndex = from;
        stop = stops.exec(source);
        if (!stop) return;
      }
      const isTag = stop[1] !== undefined && stop.index > from;
      const end = isTag ? stop.index + stop[0].length : lead ? from : start + 1;
      if (isTag) yield { start, end };
      start = source.indexOf(open, end);
    }
  };
}

/** What ends a line, for tags that may not span lines. */
export const LINE_BREAK = /[\n\r\u2028\u2029]/;

/** A pattern for exactly this text. */
export function exactly(text: string): RegExp {
  return new RegExp(text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&"));
}
