import type { InfillError, Place, Span } from "@infill/core";

/** Text, and what to call it in messages. */
export interface Source {
  readonly name: string;
  readonly text: string;
}

export interface ProblemDetails {
  /** An `InfillError`'s code, or `data`, `file` or `usage`. */
  readonly code: string;
  /** Set for what is shown, but fails nothing by itself. */
  readonly isWarning?: boolean | undefined;
  readonly file?: string | undefined;
  readonly line?: number | undefined;
  readonly column?: number | undefined;
  /** The line, to be shown. Lines of data are never shown: they may hold secrets. */
  readonly excerpt?: string | undefined;
  /** The text at fault in a template. */
  readonly token?: string | undefined;
  readonly suggestion?: string | undefined;
  /** The library's name for the option that would settle it. */
  readonly setting?: string | undefined;
  /** What would mend it, where the command line or the data tells. */
  readonly advice?: string | undefined;
  /** Other places, such as the way to an include. */
  readonly related?: readonly Place[] | undefined;
  /** The message of a catalog that it is about. */
  readonly locale?: string | undefined;
  readonly key?: string | undefined;
  /** The record that was being filled. */
  readonly record?: string | undefined;
}

/** Something that the user can mend. It is printed without a stack trace. */
export class Problem extends Error {
  constructor(
    reason: string,
    readonly details: ProblemDetails,
  ) {
    super(reason);
  }

  reworded(reason: string): Problem {
    return new Problem(reason, this.details);
  }

  with(details: Partial<ProblemDetails>): Problem {
    return new Problem(this.message, { ...this.details, ...details });
  }
}

/** Several problems, found in one go. */
export class Problems extends Error {
  constructor(readonly list: readonly Problem[]) {
    super();
  }
}

/** As in `page.html:3:14`. */
export function placeOf({ details: { file, line, column } }: Problem): string {
  return [file, line, column].filter(Boolean).join(":");
}

export function wrongCall(reason: string, suggestion?: string): Problem {
  return new Problem(reason, { code: "usage", suggestion });
}

export function badData(reason: string, file: string, line?: number): Problem {
  return new Problem(reason, { code: "data", file, line });
}

/** A problem at an offset in a data file. */
export function inData(source: Source, offset: number, reason: string): Problem {
  const { line, column, excerpt } = locate(source.text, offset);
  return badData(reason + pastingSlipIn(excerpt), source.name, line).with({ column });
}

/** What copying from a chat or a web page leaves, and a parser's message would not name. */
function pastingSlipIn(line: string): string {
  if (line.startsWith("```")) return ". Remove the code fence";
  return line.includes("\u00a0") ? ". The line has a no-break space" : "";
}

/** A problem in a template. Without an `InfillError` behind it, it is one of syntax. */
export function inTemplate(source: Source, span: Span, cause: string | InfillError): Problem {
  const place = {
    file: source.name,
    ...locate(source.text, span.start),
    token: source.text.slice(span.start, span.end),
  };
  return typeof cause === "string"
    ? new Problem(cause + pastingSlipIn(place.excerpt), { code: "syntax", ...place })
    : fromInfill(cause).with(place);
}

export function fromInfill(error: InfillError): Problem {
  const { code, template: file, line, column, token, suggestion, setting, related } = error;
  return new Problem(error.reason, {
    code,
    file,
    line,
    column,
    token,
    suggestion,
    setting,
    related,
  });
}

export function locate(
  text: string,
  offset: number,
): { line: number; column: number; excerpt: string } {
  const breaks = /\r\n?|\n/g;
  let line = 1;
  let start = 0;
  let next = breaks.exec(text);
  for (; next && breaks.lastIndex <= offset; next = breaks.exec(text)) {
    line++;
    start = breaks.lastIndex;
  }
  return { line, column: offset - start + 1, excerpt: text.slice(start, next?.index) };
}
