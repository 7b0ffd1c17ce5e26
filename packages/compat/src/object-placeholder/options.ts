/** What an `error` function is told about a path without a value. */
export interface Unresolved {
  /** The tag as written. */
  readonly template: string;
  readonly data: unknown;
  readonly value: null | undefined;
  readonly path: string;
  /** What would have been thrown. */
  readonly error: Error;
}

/** Options of `placeholder`. Each is `true` by default. */
export interface Options {
  /** `false` keeps a tag that has no value. A function gives a value, or an `Error` to throw. */
  readonly error?: boolean | ((unresolved: Unresolved) => unknown) | undefined;
  /** Whether `&{{path}}` gives a copy of an object. A function makes the copy. */
  readonly clone?: boolean | ((value: object) => unknown) | undefined;
  /** Whether what is not a string is printed as JSON, or by `toString`. A function prints it. */
  readonly stringify?: boolean | ((value: unknown) => unknown) | undefined;
}
