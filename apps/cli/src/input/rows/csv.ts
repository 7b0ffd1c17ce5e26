import { badData } from "../../system/problem.js";

/** A row of a table, which may span several lines. */
export interface Cells {
  readonly cells: readonly string[];
  readonly line: number;
  /** Its number in a spreadsheet: the first is 1, and titles and empty rows count. */
  readonly row: number;
  /** Set if it starts with a byte-order mark, as a second file does that was joined to the first. */
  readonly isMarked?: boolean;
  /** Set if the file ends in it, without a line break. */
  readonly isUnended?: boolean;
  /** In a workbook, the cells with their types. One that has no value to give is a `Problem`. */
  readonly typed?: readonly unknown[];
}

/** Beyond this a quote was surely left open, and would swallow the rest of the file. */
const MAX_ROW_LENGTH = 2 ** 24;

/** Splits text into rows as it arrives. Line breaks must already be `\n`. */
export class CsvParser {
  #rest = "";
  #row = 1;
  /** An unfinished row is tried again only once it has doubled, which keeps the time linear. */
  #wanted = 0;

  constructor(
    readonly file: string,
    readonly separator: string,
    private line = 1,
  ) {}

  /** The rows that are complete with this piece. */
  *push(piece: string, isLast: boolean): Generator<Cells> {
    const text = this.#rest + piece + (isLast ? "\n" : "");
    this.#rest = text;
    if (!isLast && text.length < this.#wanted) return;
    let at = 0;
    for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", at)) {
      const isMarked = text[at] === "\ufeff";
      const from = isMarked ? at + 1 : at;
      const plain = text.slice(from, end);
      const found = plain.includes('"')
        ? this.#quoted(text, from)
        : { cells: plain.split(this.separator), end, lines: 1 };
      if (!found) break;
      const isUnended = isLast && found.end === text.length - 1;
      yield { cells: found.cells, line: this.line, row: this.#row++, isMarked, isUnended };
      this.line += found.lines;
      at = found.end + 1;
    }
    this.#rest = text.slice(at);
    this.#wanted = this.#rest.length * 2;
    if (this.#rest.length > (isLast ? 0 : MAX_ROW_LENGTH)) {
      const reason = this.#rest.includes('"') ? "A quote is never closed" : "The row is too long";
      throw badData(reason, this.file, this.line);
    }
  }

  #quoted(text: string, from: number): { cells: string[]; end: number; lines: number } | undefined {
    const cells: string[] = [];
    const skipSpaces = (start: number): number => {
      let end = start;
      while (text[end] === " " && this.separator !== " ") end++;
      return end;
    };
    for (let at = from; ; at++) {
      const open = skipSpaces(at);
      if (text[open] === '"') {
        let close = text.indexOf('"', open + 1);
        while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
        if (close < 0) return undefined;
        cells.push(text.slice(open + 1, close).replaceAll('""', '"'));
        at = skipSpaces(close + 1);
      } else {
        const start = at;
        while (at < text.length && text[at] !== this.separator && text[at] !== "\n") at++;
        cells.push(text.slice(start, at));
      }
      if (at === text.length) return undefined;
      if (text[at] === "\n") {
        return { cells, end: at, lines: text.slice(from, at).split("\n").length };
      }
      if (text[at] !== this.separator) {
        const reason = `Text follows the closing quote of cell ${cells.length}. In quotes, write " as ""`;
        throw badData(reason, this.file, this.line);
      }
    }
  }
}
