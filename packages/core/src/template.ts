import { compileTree } from "./compile/body.js";
import { variablesOf } from "./inspect/variables.js";
import type { Engine } from "./model/engine.js";
import type { InfillError } from "./model/error.js";
import type { CompileOptions, RenderOptions } from "./model/options.js";
import type { Syntax } from "./model/syntax.js";
import type { Token, Tree } from "./model/tree.js";
import { findDefinition } from "./model/vocabulary.js";
import { TreeReader } from "./parse/read-tree.js";
import { renderSync } from "./render/fast-path.js";
import type { Body } from "./render/program.js";
import { soleValueOf, textAndValuesOf, textOf } from "./render/result.js";
import { type Compiled, RenderScope } from "./render/scope.js";
import { untilAborted } from "./render/wait.js";

/** Takes a source through the stages: parsed and compiled when it is made, rendered on demand. */
export class CompiledTemplate implements Compiled {
  readonly body: Body;
  readonly #tree: Tree;
  readonly #reader: TreeReader;
  #variables: readonly string[] | undefined;
  #ordered: boolean | undefined;

  readonly name: string | undefined;

  constructor(
    readonly engine: Engine,
    readonly source: string,
    options?: CompileOptions,
  ) {
    this.name = options?.name;
    this.#reader = new TreeReader(engine, options, raise);
    this.#tree = this.#reader.rewrite(this.#reader.read(source));
    this.body = compileTree(this.#tree, engine, options);
  }

  get syntax(): Syntax {
    return this.#reader.options?.syntax ?? this.engine.settings.syntax;
  }
  get tokens(): readonly Token[] {
    return this.#tree.tokens;
  }
  get includes(): ReadonlyMap<string, Tree> {
    return this.#tree.includes;
  }
  get variables(): readonly string[] {
    const { syntax } = this;
    const { vocabulary } = this.engine;
    this.#variables ??= Object.freeze(
      variablesOf(this.#tree, (name) => findDefinition("blocks", name, syntax, vocabulary)?.value),
    );
    return this.#variables;
  }
  get ordered(): boolean {
    this.#ordered ??= this.body.slots.some((slot) => slot.isOrdered);
    return this.#ordered;
  }

  /** False once a template that it includes has changed. */
  isCurrent(): boolean {
    return this.#reader.isCurrent();
  }

  render(data?: unknown, options?: RenderOptions): string {
    return renderSync(this.body, this.engine, data, options);
  }
  renderAsync(data?: unknown, options?: RenderOptions): Promise<string> {
    return runAsync(this.engine, data, options, (scope) => textOf(this.body, scope));
  }
  parts(data?: unknown, options?: RenderOptions): unknown[] {
    return textAndValuesOf(
      this.body,
      RenderScope.start(this.engine, data, options, false),
    ) as unknown[];
  }
  evaluate(data?: unknown, options?: RenderOptions): unknown {
    return soleValueOf(this.body, RenderScope.start(this.engine, data, options, false));
  }
}

export function runAsync<Result>(
  engine: Engine,
  data: unknown,
  options: RenderOptions | undefined,
  job: (scope: RenderScope) => Result | Promise<Result>,
): Promise<Result> {
  return untilAborted(options?.signal, async () =>
    job(RenderScope.start(engine, data instanceof Promise ? await data : data, options, true)),
  );
}

function raise(error: InfillError): never {
  throw error;
}
