/** The kind of an `InfillError`. */
export type ErrorCode =
  | "syntax"
  | "missing"
  | "unknown-filter"
  | "unknown-transformer"
  | "unknown-template"
  | "plugin"
  | "limit"
  | "async"
  | "config";

/** A second place that an error is about. */
export interface Place {
  /** What it is to the error, such as "included from". */
  readonly note: string;
  readonly template: string | undefined;
  readonly line: number;
  readonly column: number;
  readonly start: number;
  readonly end: number;
}

/** Where an error arose and what would mend it. Each field is there when it is known. */
export interface ErrorDetails {
  /** The template's name. */
  readonly template?: string | undefined;
  /** The token as written, cut short if it is long. */
  readonly token?: string | undefined;
  /** 1-based. */
  readonly line?: number | undefined;
  /** 1-based, in UTF-16 code units. */
  readonly column?: number | undefined;
  /** Offsets of the token in the source. */
  readonly start?: number | undefined;
  readonly end?: number | undefined;
  /** In an object template: the keys that lead to the string. */
  readonly path?: readonly (string | number)[] | undefined;
  /** In an object template: whether the problem is in the last key, not in its value. */
  readonly inKey?: boolean | undefined;
  /** The name of the plugin that failed. */
  readonly plugin?: string | undefined;
  /** What the author may have meant to write. */
  readonly suggestion?: string | undefined;
  /** The option that would settle the matter, such as `limits.output` or `decimal`. */
  readonly setting?: string | undefined;
  /** Other places: a block's opener, or the way to an included template, innermost first. */
  readonly related?: readonly Place[] | undefined;
}

export interface InfillError extends ErrorDetails {}

/** The one error that Infill throws. Its message never quotes data values. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the constructor assigns these fields
export class InfillError extends Error {
  override name = "InfillError";
  declare readonly code: ErrorCode;
  /** The message without the place and the suggestion. */
  declare readonly reason: string;

  constructor(code: ErrorCode, reason: string, details: ErrorDetails & ErrorOptions = {}) {
    const { token, suggestion, related = [] } = details;
    const place = formatPlace(details);
    const others = related.map((other) => `${other.note} ${formatPlace(other)}`).join(", ");
    super(
      (place && `${place}: `) +
        (token ? `${token}: ` : "") +
        reason +
        (others && ` (${others})`) +
        (suggestion ? `. Did you mean ${suggestion}?` : ""),
      details,
    );
    Object.assign(this, details, { code, reason });
  }

  /** `import` and `require` each load a copy of this class, and a plugin may bring a third. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    const isCopy = value instanceof Error && value.name === "InfillError";
    // biome-ignore lint/complexity/noThisInStatic: a subclass is to know only its own instances
    return (isCopy && this === InfillError) || super[Symbol.hasInstance](value);
  }
}

function formatPlace({ template, line, column }: ErrorDetails): string {
  return [template, line, column].filter(Boolean).join(":");
}

/** The same error with another reason, or with other details. */
export function reword(error: InfillError, reason: string, details?: ErrorDetails): InfillError {
  const cause = "cause" in error ? { cause: error.cause } : {};
  return new InfillError(error.code, reason, { ...error, ...cause, ...details });
}
