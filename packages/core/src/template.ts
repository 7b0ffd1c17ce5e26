import { type Compiled, OpenFrame } from "./context.js";
import type { Engine } from "./engine.js";
import { hurry } from "./hurry.js";
import type { Arguments } from "./infer.js";
import { variablesOf } from "./inspect.js";
import type { Config, RenderOptions } from "./options.js";
import { evaluateProgram, renderProgram, splitProgram } from "./output.js";
import type { Program } from "./program.js";
import type { Token } from "./tree.js";

/** A compiled template. For a literal `Source`, the data is checked against its paths. */
export interface Template<Source extends string = string> {
  readonly engine: Engine;
  readonly source: string;
  readonly name: string | undefined;
  readonly tokens: readonly Token[];
  /** The distinct data paths that it reads, in order. */
  readonly variables: readonly string[];
  /** Whether it uses a plugin that keeps state. If so, await it before the next in one scope. */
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

export class CompiledTemplate implements Compiled {
  #variables: readonly string[] | undefined;
  #ordered: boolean | undefined;

  constructor(
    readonly program: Program,
    readonly source: string,
    readonly name: string | undefined,
  ) {}

  get engine(): Engine {
    return this.program.config.engine as Engine;
  }
  get tokens(): readonly Token[] {
    return this.program.tokens;
  }
  get variables(): readonly string[] {
    this.#variables ??= Object.freeze(variablesOf(this.tokens));
    return this.#variables;
  }
  get ordered(): boolean {
    this.#ordered ??= this.program.slots.some((slot) => slot.isOrdered);
    return this.#ordered;
  }

  render(data?: unknown, options?: RenderOptions): string {
    return hurry(this.program, data, options);
  }
  renderAsync(data?: unknown, options?: RenderOptions): Promise<string> {
    const { program } = this;
    return runAsync(program.config, data, options, (frame) => renderProgram(program, frame));
  }
  parts(data?: unknown, options?: RenderOptions): unknown[] {
    const frame = OpenFrame.start(this.program.config, data, options, false);
    return splitProgram(this.program, frame) as unknown[];
  }
  evaluate(data?: unknown, options?: RenderOptions): unknown {
    const frame = OpenFrame.start(this.program.config, data, options, false);
    return evaluateProgram(this.program, frame);
  }
}

/** Runs `job` in an async render, which ends as soon as the signal fires whatever plugins do. */
export async function runAsync<Result>(
  config: Config,
  data: unknown,
  options: RenderOptions | undefined,
  job: (frame: OpenFrame) => Result | Promise<Result>,
): Promise<Result> {
  const signal = options?.signal;
  signal?.throwIfAborted();
  const start = async (): Promise<Result> =>
    job(OpenFrame.start(config, data instanceof Promise ? await data : data, options, true));
  if (!signal) return start();
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    signal.addEventListener("abort", abort, { once: true });
    start()
      .then(resolve, reject)
      .finally(() => signal.removeEventListener("abort", abort));
  });
}
