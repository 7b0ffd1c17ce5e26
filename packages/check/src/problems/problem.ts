import type { Key, Place } from "@infill/core";

/** The kind of a problem. */
export type ProblemCode =
  | "syntax"
  | "unknown-filter"
  | "unknown-transformer"
  | "unknown-template"
  | "unknown-name"
  | "maybe-missing"
  | "wrong-type"
  | "bad-argument"
  | "limit"
  | "never-true"
  | "always-true"
  | "doubtful"
  | "prints-json"
  | "foreign-syntax";

/** An edit that mends a problem: `text` takes the place of the source from `start` to `end`. */
export interface Fix {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** What a message is made of. Kinds of values are English words such as `number`, joined by commas. */
export type Params = Readonly<Record<string, string>>;

/** One thing that is wrong with a template, or may be. */
export interface Problem {
  readonly severity: "error" | "warning";
  readonly code: ProblemCode;
  /** For the template's author, in the checker's locale. */
  readonly message: string;
  /** Which of its code's messages it has, such as `maybe-missing.optional`. */
  readonly messageId: string;
  readonly params: Params;
  /** The name of the template that it is in, which may be an included one. */
  readonly template: string | undefined;
  /** 1-based. */
  readonly line: number;
  /** 1-based, in UTF-16 code units. */
  readonly column: number;
  /** Offsets of the token or tag in that template. */
  readonly start: number;
  readonly end: number;
  readonly fix?: Fix;
  /** In an included template: the tags that lead to it, innermost first. */
  readonly includedFrom?: readonly Place[];
  /** In an object template: the keys that lead to the string. */
  readonly path?: readonly Key[];
  /** In an object template: whether the problem is in the last key, not in its value. */
  readonly inKey?: boolean;
}
