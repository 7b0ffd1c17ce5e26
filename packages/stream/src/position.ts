import { type ErrorDetails, InfillError, reword } from "@infill/core";

/** Tells the errors of a piece from those of a template that one of its tokens fills. */
export const PIECE_NAME = "<piece of a stream>";

/** Where in a stream a piece starts. */
export class Position {
  constructor(
    readonly name: string | undefined,
    readonly offset = 0,
    readonly line = 1,
    readonly lineStart = 0,
  ) {}

  /** The position that follows `text`, which does not end in the middle of a CRLF. */
  after(text: string): Position {
    let { line, lineStart } = this;
    const lineEnd = /\r\n?|\n/g;
    while (lineEnd.test(text)) {
      line++;
      lineStart = this.offset + lineEnd.lastIndex;
    }
    return new Position(this.name, this.offset + text.length, line, lineStart);
  }

  /** Turns the places of an error in the piece into places in the stream. */
  locate(error: unknown): unknown {
    if (!(error instanceof InfillError)) return error;
    const { template, line, column, start, end, related } = error;
    if (template !== PIECE_NAME && !related) return error;
    return reword(error, error.reason, {
      ...this.#move({ template, line, column, start, end }),
      ...(related && { related: related.map((place) => this.#move(place)) }),
    });
  }

  #move<Where extends ErrorDetails>(place: Where): Where {
    if (place.template !== PIECE_NAME) return place;
    const { line = 1, column = 1, start = 0, end = 0 } = place;
    return {
      ...place,
      template: this.name,
      line: this.line + line - 1,
      column: line === 1 ? this.offset - this.lineStart + column : column,
      start: this.offset + start,
      end: this.offset + end,
    };
  }
}
