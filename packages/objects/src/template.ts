import {
  createEngine,
  type Engine,
  InfillError,
  type RenderOptions,
  type RootScope,
  whenReady,
} from "@infill/core";
import { checkTree } from "./check.js";
import { compileValue } from "./compile.js";
import type { Fill } from "./fill.js";
import { OMITTED } from "./omit.js";
import { type ReadOptions, readTemplate } from "./read.js";
import type { Node } from "./tree.js";
import { variablesOf } from "./variables.js";

/** Options of `compileObject`. */
export interface ObjectOptions extends ReadOptions {
  /** Brings plugins, delimiters and other settings. The default has no plugins. */
  readonly engine?: Engine | undefined;
  /**
   * Whether the arrays and plain objects that a whole token gives are copied, as by default, or
   * shared with the data. A function copies every object that a whole token gives, in its own way.
   */
  readonly clone?: boolean | ((value: object) => unknown) | undefined;
}

/** A compiled object template. `Result` is taken on trust. */
export interface ObjectTemplate<Result = unknown> {
  readonly engine: Engine;
  /** The distinct data paths that it reads, in order. */
  readonly variables: readonly string[];
  /** Fills it, into a new structure. A promise on the way is an `async` error. */
  render(data?: unknown, options?: RenderOptions): Result;
  /** Fills it, awaiting plugins and promised data. Independent fields wait together. */
  renderAsync(data?: unknown, options?: RenderOptions): Promise<Result>;
  /** Fills it as one part of `engine.run` or `engine.runAsync`. */
  fill(scope: RootScope): Result | Promise<Result>;
  /** The values that `data` lacks. It runs no plugin. */
  check(options?: { readonly data?: unknown }): InfillError[];
}

/** Compiles JSON-like data whose strings and keys are templates. */
export function compileObject<Result = unknown>(
  template: unknown,
  options: ObjectOptions = {},
): ObjectTemplate<Result> {
  return new CompiledObject(template, options);
}

class CompiledObject<Result> implements ObjectTemplate<Result> {
  readonly engine: Engine;
  readonly #tree: Node;
  readonly #root: Fill;
  #variables: readonly string[] | undefined;

  constructor(template: unknown, options: ObjectOptions) {
    const engine = engineOf(options);
    const { clone = true } = options;
    this.engine = engine;
    this.#tree = readTemplate(template, engine, options);
    this.#root = compileValue(this.#tree, { engine, clone, orderedStrings: 0 });
  }

  get variables(): readonly string[] {
    this.#variables ??= Object.freeze(variablesOf(this.#tree, this.engine));
    return this.#variables;
  }

  render(data?: unknown, options?: RenderOptions): Result {
    return this.engine.run(data, options, (scope) => this.fill(scope) as Result);
  }
  renderAsync(data?: unknown, options?: RenderOptions): Promise<Result> {
    return this.engine.runAsync(data, options, (scope) => this.fill(scope));
  }
  fill(scope: RootScope): Result | Promise<Result> {
    return whenReady(
      this.#root(scope),
      (value) => (value === OMITTED ? undefined : value) as Result,
    );
  }
  check(options?: { readonly data?: unknown }): InfillError[] {
    return checkTree(this.#tree, this.engine, options?.data);
  }
}

/** Compiles an object template and fills it once. */
export function renderObject<Result = unknown>(
  template: unknown,
  data?: unknown,
  options?: ObjectOptions & RenderOptions,
): Result {
  return compileObject<Result>(template, options).render(data, options);
}

/** Like `renderObject`, awaiting plugins and promised data. */
export async function renderObjectAsync<Result = unknown>(
  template: unknown,
  data?: unknown,
  options?: ObjectOptions & RenderOptions,
): Promise<Result> {
  return compileObject<Result>(template, options).renderAsync(data, options);
}

/** Every problem in an object template, and with `data` the values that it lacks. */
export function checkObject(
  template: unknown,
  options: ObjectOptions & { readonly data?: unknown } = {},
): InfillError[] {
  const engine = engineOf(options);
  try {
    return checkTree(readTemplate(template, engine, options), engine, options.data);
  } catch (error) {
    if (error instanceof InfillError) return [error];
    throw error;
  }
}

/** Checks the options, and gives their engine. */
function engineOf({ engine = createEngine(), clone = true, keys = true }: ObjectOptions): Engine {
  if (typeof engine?.run !== "function") throw refuse("engine", "made by createEngine");
  if (typeof keys !== "boolean") throw refuse("keys", "true or false");
  if (typeof clone !== "boolean" && typeof clone !== "function") {
    throw refuse("clone", "true, false or a function");
  }
  return engine;
}

function refuse(setting: string, expected: string): InfillError {
  return new InfillError("config", `"${setting}" must be ${expected}`, { setting });
}
