import { type ErrorCode, type ErrorDetails, InfillError } from "./error.js";

/** A source and its name: what turns offsets into errors that people can find. */
export class Origin {
  // A cursor, so that placing many errors in order reads the source only once.
  #offset = 0;
  #line = 1;
  #lineStart = 0;

  constructor(
    readonly source: string,
    readonly name: string | undefined,
  ) {}

  error(
    code: ErrorCode,
    reason: string,
    { start, end }: { readonly start: number; readonly end: number },
    details?: ErrorDetails & ErrorOptions,
  ): InfillError {
    const { source } = this;
    if (start < this.#offset) {
      this.#offset = this.#lineStart = 0;
      this.#line = 1;
    }
    while (this.#offset < start) {
      const char = source[this.#offset++];
      if (char === "\n" || (char === "\r" && source[this.#offset] !== "\n")) {
        this.#line++;
        this.#lineStart = this.#offset;
      }
    }
    return new InfillError(code, reason, {
      ...details,
      template: this.name,
      token: shorten(source.slice(start, end)).replace(/\s+/g, " "),
      line: this.#line,
      column: start - this.#lineStart + 1,
      start,
      end,
    });
  }
}

export function shorten(text: string): string {
  return text.length > 80 ? `${text.slice(0, 79)}…` : text;
}
