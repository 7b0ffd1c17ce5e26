import { explainUnknown, isOrdered } from "./define.js";
import type { Engine } from "./engine.js";
import { EngineFrame } from "./engine-frame.js";
import { fillText, finish } from "./fill.js";
import type { Frame } from "./frame.js";
import { readNow } from "./now.js";
import type { Config, Decimal, Limits, RenderOptions } from "./options.js";
import { evaluateProgram, renderProgram, splitProgram } from "./output.js";
import { print } from "./print.js";
import type { Program, Slot } from "./program.js";
import { branch, draw, streamOf } from "./random.js";
import { Run } from "./run.js";
import type { Context, RootScope } from "./scope.js";
import { start } from "./start.js";
import { Tally } from "./tally.js";
import type { Template } from "./template.js";
import type { Key, Token } from "./tree.js";
import { isPromise, quiet, whenReady } from "./values.js";

/** A template as the engine itself sees it. */
export type Compiled = Template & { readonly program: Program };

/** The public face of a frame: what plugins and hosts are handed. */
export class OpenFrame extends EngineFrame implements Context, RootScope {
  static start(
    config: Config,
    data: unknown,
    options: RenderOptions | undefined,
    isAsync: boolean,
  ): OpenFrame {
    const frame = new OpenFrame(new Run(config, data, options, isAsync));
    if (options?.seed !== undefined) {
      frame.stream = streamOf(String(options.seed));
      frame.seen = new Tally();
    }
    if (options?.opaque) {
      const { run } = frame;
      run.lookup = (value, key, meter) =>
        run.isOpaque(value) ? undefined : config.lookup(value, key, meter);
    }
    return frame;
  }

  get engine(): Engine {
    return this.run.config.engine as Engine;
  }
  get token(): Token {
    return (this.slot as Slot).token;
  }
  get data(): unknown {
    return this.run.data;
  }
  get locale(): string {
    return this.run.options?.locale ?? this.run.config.locale;
  }
  get timeZone(): string {
    return this.run.options?.timeZone ?? this.run.config.timeZone;
  }
  get decimal(): Decimal | undefined {
    return this.run.config.decimal;
  }
  get limits(): Limits {
    return this.run.config.limits;
  }
  get signal(): AbortSignal | undefined {
    return this.run.options?.signal;
  }
  get now(): Date {
    this.run.now ??= readNow(this.timeZone, this.run.options);
    return this.run.now;
  }
  get state(): Map<unknown, unknown> {
    this.run.state ??= new Map();
    return this.run.state;
  }

  random(): number {
    return this.stream ? draw(this.stream) : Math.random();
  }

  call(name: string, args: readonly unknown[] = []): unknown {
    const { config } = this.run;
    const definition = config.transformers.get(name);
    if (!definition) {
      throw this.error("unknown-transformer", ...explainUnknown("transformer", name, config));
    }
    const frame = this.below(this.depth + 1);
    const result = frame.invoke(definition, name, undefined, args);
    return this.takeNames(frame, result, isOrdered(definition, "transformer", name));
  }

  render(template: Template): string | Promise<string> {
    return this.within(template, renderProgram);
  }
  evaluate(template: Template): unknown {
    return this.within(template, evaluateProgram);
  }
  parts(template: Template): unknown[] | Promise<unknown[]> {
    return this.within(template, splitProgram);
  }
  renderToken(template: Template, index: number): string | Promise<string> {
    return this.within(template, ({ slots }, frame) => {
      const slot = slots[index] as Slot;
      return whenReady(start(slot, frame), (value) => {
        frame.slot = slot;
        const text = finish(slot, value, frame);
        frame.emit(text.length);
        return text;
      });
    });
  }

  complete(template: Template, known: readonly unknown[]): string {
    if (this.run.isAsync)
      throw this.error("config", "complete() is for a render that does not wait");
    return this.within(template, (program, frame) => fillText(program, frame, known));
  }

  with(names: Readonly<Record<string, unknown>>, salt?: string): this {
    this.charge(4 + (this.names?.size ?? 0));
    const frame = this.child(this.depth, this.slot);
    frame.names = new Map(this.names);
    for (const name of Object.keys(names)) frame.names.set(name, names[name]);
    if (salt !== undefined && frame.stream && frame.seen) {
      frame.stream = branch(frame.stream, streamOf(salt), frame.seen);
      frame.seen = new Tally();
    }
    return frame;
  }
  recall(name: string): unknown {
    return this.names?.get(name);
  }
  read(container: unknown, key: Key): unknown {
    return container === null || container === undefined
      ? undefined
      : this.run.lookup(container, key, this);
  }
  print(value: unknown): string {
    return typeof value === "string" ? value : print(value, this);
  }
  renew(): void {
    this.run.steps = this.limits.steps;
    this.run.room = this.limits.output;
  }

  fork(depth: number, slot: Slot | undefined): this {
    const frame = new OpenFrame(this.run, depth, slot) as this;
    frame.names = this.names;
    frame.miss = this.miss;
    frame.stream = this.stream;
    frame.seen = this.seen;
    return frame;
  }

  private child(depth: number, slot: Slot | undefined): this {
    if (this.stream) this.seen ??= new Tally();
    return this.fork(depth, slot);
  }

  /** Fills a template in a frame of its own: one level down, if a token asked for it. */
  private within<Result>(
    template: Template,
    fill: (program: Program, frame: Frame) => Result,
  ): Result {
    const frame = this.below(this.slot ? this.depth + 1 : this.depth);
    return this.takeNames(frame, fill((template as Compiled).program, frame), template.ordered);
  }

  private below(depth: number): Frame {
    this.descend(depth);
    if (this.slot) this.charge(1);
    return this.child(depth, this.slot);
  }

  /** Takes over what a child frame remembered: if its work is `ordered`, again when it is done. */
  private takeNames<Result>(child: Frame, result: Result, ordered?: boolean): Result {
    this.names = child.names;
    if (!(ordered && isPromise(result))) return result;
    return quiet(result.then(this.takeNames.bind(this, child) as () => unknown)) as Result;
  }
}
