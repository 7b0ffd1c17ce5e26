import { type ErrorCode, type ErrorDetails, InfillError, type Place } from "../model/error.js";
import type { Span, Tree } from "../model/tree.js";

/** A source and its name: what turns offsets into errors that people can find. */
export class Origin {
  /** Where each line starts. Found when the first error needs it. */
  #lineStarts: number[] | undefined;

  constructor(
    readonly source: string,
    readonly name: string | undefined,
  ) {}

  error(
    code: ErrorCode,
    reason: string,
    span: Span,
    details?: ErrorDetails & ErrorOptions,
  ): InfillError {
    const token = shorten(this.source.slice(span.start, span.end)).replace(/\s+/g, " ");
    return new InfillError(code, reason, { ...details, token, ...this.locate(span) });
  }

  locate({ start, end }: Span): Omit<Place, "note"> {
    this.#lineStarts ??= lineStartsOf(this.source);
    const starts = this.#lineStarts;
    let line = 1;
    for (let beyond = starts.length; line < beyond; ) {
      const middle = (line + beyond) >> 1;
      if ((starts[middle] as number) <= start) line = middle + 1;
      else beyond = middle;
    }
    const column = start - (starts[line - 1] as number) + 1;
    return { template: this.name, line, column, start, end };
  }
}

/** Adds the way by which a template was included, if it was. */
export function onTheWay(
  { way }: Pick<Tree, "way">,
  details?: ErrorDetails,
): ErrorDetails | undefined {
  return way ? { ...details, related: [...(details?.related ?? []), ...way] } : details;
}

function lineStartsOf(source: string): number[] {
  const starts = [0];
  const lineEnd = /\r\n?|\n/g;
  while (lineEnd.test(source)) starts.push(lineEnd.lastIndex);
  return starts;
}

export function shorten(text: string): string {
  return text.length > 80 ? `${text.slice(0, 79)}…` : text;
}
