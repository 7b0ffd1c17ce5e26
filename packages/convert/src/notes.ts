import { InfillError } from "@infill/core";
import type { Note } from "./model.js";

/** Collects the notes on one source, and words its errors. Places are given as offsets. */
export class Notes {
  readonly #offsets = new Map<string, { message: string; offset: number }>();
  readonly #lineStarts = [0];

  constructor(readonly source: string) {
    for (const end of source.matchAll(/\r\n?|\n/g))
      this.#lineStarts.push(end.index + end[0].length);
  }

  add(message: string, offset: number): void {
    this.#offsets.set(`${offset} ${message}`, { message, offset });
  }

  /** For what is mended in one place, however often it occurs. */
  addOnce(message: string, offset: number): void {
    if (!this.#offsets.has(message)) this.#offsets.set(message, { message, offset });
  }

  list(): Note[] {
    return [...this.#offsets.values()]
      .sort((a, b) => a.offset - b.offset)
      .map(({ message, offset }) => ({ message, ...this.#placeOf(offset) }));
  }

  /** Of a line from 1 and a column from 0. */
  offsetOf({ line, column }: { line: number; column: number }): number {
    return Math.min(
      (this.#lineStarts[line - 1] ?? this.source.length) + column,
      this.source.length,
    );
  }

  syntaxError(reason: string, offset: number, cause?: unknown): InfillError {
    const place = { ...this.#placeOf(offset), start: offset, end: offset };
    return new InfillError("syntax", reason, { ...place, cause });
  }

  #placeOf(offset: number): { line: number; column: number } {
    let [low, high] = [0, this.#lineStarts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((this.#lineStarts[middle] as number) <= offset) low = middle;
      else high = middle;
    }
    return { line: low + 1, column: offset - (this.#lineStarts[low] as number) + 1 };
  }
}
