import type { ParseOptions } from "@infill/core";
import type { Span } from "../shared/tags.js";

/** A `[…]`, with those that it holds. One that is never closed runs to the end of the source. */
export interface Bracket extends Span {
  readonly bodyEnd: number;
  readonly inner: readonly Bracket[];
}

/** The outermost brackets of a source. A `]` that closes nothing is text. */
export function findBrackets(source: string, { depth, report }: ParseOptions): Bracket[] {
  const outermost: Bracket[] = [];
  const open: { start: number; inner: Bracket[] }[] = [];
  const close = (bodyEnd: number, end: number): void => {
    const bracket = open.pop();
    if (bracket) (open.at(-1)?.inner ?? outermost).push({ ...bracket, bodyEnd, end });
  };
  for (const { 0: char, index } of source.matchAll(/[[\]]/g)) {
    if (char === "]") {
      close(index, index + 1);
    } else if (open.push({ start: index, inner: [] }) > depth) {
      report({ code: "limit", reason: tooDeep(depth), start: index, end: index + 1 });
      return [];
    }
  }
  while (open.length) close(source.length, source.length);
  return outermost;
}

export function tooDeep(depth: number): string {
  return `Nested too deeply (limits.depth is ${depth})`;
}
