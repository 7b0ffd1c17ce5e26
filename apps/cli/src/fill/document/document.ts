import type { Engine, Key, RenderOptions, RootScope, Span } from "@infill/core";
import type { Data } from "../../input/data/load.js";
import type { Problem } from "../../system/problem.js";
import type { Pending } from "./pending.js";

/** A template that has been read, in any format. Its errors are `Problem`s with a place in it. */
export interface Document {
  /** The strings in it that may hold tokens. */
  readonly texts: readonly string[];
  /** Those of them whose token is a condition as a whole. */
  readonly conditions: readonly string[];
  /** It as the libraries take it: one source, or an object template for each document. */
  readonly subjects: readonly Subject[];
  /** Every problem in it, and with `data` every missing value. */
  check(engine: Engine, data: unknown): Problem[];
  compile(engine: Engine, manner: Manner): Filler;
}

export interface Subject {
  readonly template: string | object;
  /** Where a token is in the file, given its offsets in the string that `path` leads to. */
  spanOf(spot: Span & { path?: readonly Key[]; inKey?: boolean }): Span;
}

export interface Manner {
  /** Whether plugins may give promises. */
  readonly isAsync: boolean;
  /** Whether each result is one of many in a stream. */
  readonly isRecord: boolean;
}

export interface Filler {
  readonly variables: readonly string[];
  fill(data: Data, options: RenderOptions): Pending<string>;
}

/** Starts a render, which waits for plugins only if some may need it. */
export function starter(
  engine: Engine,
  { isAsync }: Manner,
): (
  data: Data,
  options: RenderOptions,
  job: (scope: RootScope) => Pending<string>,
) => Pending<string> {
  return ({ values }, options, job) =>
    isAsync ? engine.runAsync<string>(values, options, job) : engine.run(values, options, job);
}

/** The line end that a text uses, going by its first. */
export function lineEndOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? "\n";
}
