import type { Shape, Verdict } from "../types/data-shape.js";
import type { RequiredPaths } from "../types/required-paths.js";
import type { Engine } from "./engine.js";
import type { RenderOptions } from "./options.js";
import type { Syntax } from "./syntax.js";
import type { Token, Tree } from "./tree.js";

/** The data and options of a render: any data that may have the source's paths. */
export type Arguments<Source extends string, Data> = [RequiredPaths<Source>] extends [never]
  ? [data?: unknown, options?: RenderOptions]
  : // The shape is for generic data, on which a verdict has to wait, and for readable errors.
      | [data: Data & Verdict<Data, Source>, options?: RenderOptions]
      | [data: Shape<RequiredPaths<Source>>, options?: RenderOptions];

/** A compiled template. For a literal `Source`, the data is checked against its paths. */
export interface Template<Source extends string = string> {
  readonly engine: Engine;
  readonly source: string;
  readonly name: string | undefined;
  /** What it was read with: the engine's, unless `compile` was given another. */
  readonly syntax: Syntax;
  readonly tokens: readonly Token[];
  /** The templates that it includes, directly or not. */
  readonly includes: ReadonlyMap<string, Tree>;
  /** The distinct data paths that it reads, in order. */
  readonly variables: readonly string[];
  /** Whether it sets a name or uses a plugin that keeps state. If so, await it before the next in one scope. */
  readonly ordered: boolean;
  /** Fills it. A promise on the way is an `async` error. */
  render<Data>(...args: Arguments<Source, Data>): string;
  /** Fills it, awaiting plugins and promised data. Independent tokens wait together. */
  renderAsync<Data>(...args: Arguments<Source, Data>): Promise<string>;
  /** Its literal text and its values, in order, neither printed nor escaped. */
  parts<Data>(...args: Arguments<Source, Data>): unknown[];
  /** The value itself when the source is exactly one token, else the text. */
  evaluate<Data>(...args: Arguments<Source, Data>): unknown;
}
