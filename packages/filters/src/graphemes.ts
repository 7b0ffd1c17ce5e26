import type { Context } from "@infill/core";

/** Outside these ranges a code unit may join its neighbour, as may a carriage return. */
const MAY_JOIN = /[^\t\n -\u02ff\u0370-\u0482]/;
/** `Intl.Segmenter` takes time for the whole input at every segment, so it gets small windows. */
const WINDOW = 256;
const STEPS_PER_GRAPHEME = 25;

let segmenter: Intl.Segmenter | undefined;

/** Where a text's first `most` graphemes end, and how many it has of them. */
export function measure(
  text: string,
  most: number,
  context: Context,
): { count: number; end: number } {
  if (!MAY_JOIN.test(text.slice(0, most + 1))) {
    const count = Math.min(text.length, most);
    return { count, end: count };
  }
  let count = 0;
  let end = 0;
  if (most > 0) {
    for (const grapheme of graphemes(text, context)) {
      end += grapheme.length;
      if (++count === most) break;
    }
  }
  return { count, end };
}

export function lengthOf(text: string, context: Context): number {
  return measure(text, Infinity, context).count;
}

export function take(text: string, count: number, context: Context): string {
  return text.slice(0, measure(text, count, context).end);
}

export function lastGrapheme(text: string, context: Context): string | undefined {
  return [...graphemes(text.slice(-WINDOW), context)].at(-1);
}

export function* graphemes(text: string, context: Context): Generator<string> {
  segmenter ??= new Intl.Segmenter("en");
  for (let start = 0; start < text.length; ) {
    const window = text.slice(start, start + WINDOW);
    const isLast = start + WINDOW >= text.length;
    context.charge(STEPS_PER_GRAPHEME * 2);
    for (const { segment, index } of segmenter.segment(window)) {
      // The window may have cut this one, or half a surrogate pair after it: read it again.
      if (!isLast && index && index + segment.length >= WINDOW - 1) break;
      context.charge(STEPS_PER_GRAPHEME);
      start += segment.length;
      yield segment;
    }
  }
}
