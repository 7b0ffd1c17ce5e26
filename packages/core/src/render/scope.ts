import type { Miss } from "../explain/missing-value.js";
import { explainUnknown } from "../explain/unknown-name.js";
import type { Engine } from "../model/engine.js";
import { type ErrorCode, type ErrorDetails, InfillError } from "../model/error.js";
import type { Decimal, Limits, RenderOptions } from "../model/options.js";
import type { Adopt, Context, Level, RootScope } from "../model/scope.js";
import type { Template } from "../model/template.js";
import type { Key, Token } from "../model/tree.js";
import { keepsState } from "../model/vocabulary.js";
import { placeOf } from "../model/walk.js";
import { isPromise, quiet } from "../values/promises.js";
import { invoke } from "./call-plugin.js";
import { COST, charge, descend, emit, reserve } from "./limits.js";
import { Names } from "./names.js";
import { readNow } from "./now.js";
import { print } from "./print.js";
import type { Body, Slot } from "./program.js";
import { soleValueOf, textAndValuesOf, textOf, textOfToken } from "./result.js";
import { Run } from "./run.js";
import { branch, draw, type Stream, streamOf, streamOfToken, Tally } from "./seed.js";
import { placesOf, type Trail } from "./trail.js";

/** A template as the engine itself sees it. */
export type Compiled = Template & { readonly body: Body };

/** Where a render stands: the token, the names in reach, the depth and the random stream. */
export class RenderScope implements Context, RootScope {
  // Every field starts with a value, so that all scopes have one shape and are fast to read.

  /** A fork shares these, and since it may have had to make them, its parent takes them back. */
  names: Names | undefined = undefined;
  /** The last key that was not found, to explain a missing value. */
  miss: Miss | undefined = undefined;
  trail: Trail | undefined = undefined;
  /** These two only in a seeded render. */
  stream: Stream | undefined = undefined;
  seen: Tally | undefined = undefined;

  constructor(
    readonly run: Run,
    public depth: number,
    public slot: Slot | undefined,
  ) {}

  static start(
    engine: Engine,
    data: unknown,
    options: RenderOptions | undefined,
    isAsync: boolean,
  ): RenderScope {
    const scope = new RenderScope(new Run(engine, data, options, isAsync), 0, undefined);
    if (options?.seed !== undefined) {
      scope.stream = streamOf(String(options.seed));
      scope.seen = new Tally();
    }
    return scope;
  }

  // What plugins and hosts see.

  get engine(): Engine {
    return this.run.engine;
  }
  get token(): Token {
    return (this.slot as Slot).token;
  }
  get data(): unknown {
    return this.run.data;
  }
  get locale(): string {
    return this.run.options?.locale ?? this.run.settings.locale;
  }
  get timeZone(): string {
    return this.run.options?.timeZone ?? this.run.settings.timeZone;
  }
  get decimal(): Decimal | undefined {
    return this.run.settings.decimal;
  }
  get limits(): Limits {
    return this.run.settings.limits;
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

  render(template: Template): string | Promise<string> {
    return this.within(template, textOf);
  }
  evaluate(template: Template, adopt?: Adopt): unknown {
    return this.within(
      template,
      adopt ? (body, scope) => soleValueOf(body, scope, adopt) : soleValueOf,
    );
  }
  parts(template: Template): unknown[] | Promise<unknown[]> {
    return this.within(template, textAndValuesOf);
  }
  renderToken(template: Template, index: number): string | Promise<string> {
    return this.within(template, ({ slots }, scope) => textOfToken(slots[index] as Slot, scope));
  }
  complete(template: Template, known: readonly unknown[]): string {
    if (this.run.isAsync)
      throw this.error("config", "complete() is for a render that does not wait");
    return this.within(template, (body, scope) => textOf(body, scope, known) as string);
  }

  call(name: string, args: readonly unknown[] = []): unknown {
    const definition = this.engine.vocabulary.transformers.get(name);
    if (!definition) throw this.error(...explainUnknown("transformers", name, this.engine));
    const scope = this.below(this.depth + 1);
    const result = invoke(definition, undefined, args, scope);
    return this.back(scope, result, keepsState(definition, "transformers"));
  }

  with(names: Readonly<Record<string, unknown>>, salt?: string, level: Level = "item"): this {
    const scope = this.level(level, salt);
    for (const name of Object.keys(names)) scope.remember(name, names[name]);
    return scope;
  }
  recall(name: string): unknown {
    return this.names?.entries.get(name)?.value;
  }
  remember(name: string, value: unknown): void {
    this.names ??= new Names();
    this.names.remember(name, value);
  }

  random(): number {
    return this.stream ? draw(this.stream) : Math.random();
  }
  read(container: unknown, key: Key): unknown {
    return container === null || container === undefined
      ? undefined
      : this.run.lookup(container, key, this);
  }
  print(value: unknown): string {
    return typeof value === "string" ? value : print(value, this);
  }
  charge(steps: number): void {
    charge(this, steps);
  }
  reserve(characters: number): void {
    reserve(this, characters);
  }
  emit(characters: number): void {
    emit(this, characters);
  }
  renew(): void {
    this.run.steps = this.limits.steps;
    this.run.room = this.limits.output;
  }

  // What the render itself uses.

  /** An error at the token that is being filled. */
  error(code: ErrorCode, reason: string, details?: ErrorDetails & ErrorOptions): InfillError {
    const { slot } = this;
    return slot
      ? slot.origin.error(code, reason, placeOf(slot.token), this.traced(details))
      : new InfillError(code, reason, details);
  }

  /** Adds the loops and includes that led here. */
  traced(details: ErrorDetails | undefined): ErrorDetails | undefined {
    return this.trail ? { ...details, related: placesOf(this.trail) } : details;
  }

  /** A token needs a scope of its own only to wait in, or for a stream that no other disturbs. */
  forToken(slot: Slot): RenderScope {
    if (!this.stream && !this.run.isAsync) return this;
    const scope = this.fork();
    scope.slot = slot;
    if (this.stream && this.seen) {
      scope.stream = branch(this.stream, streamOfToken(slot), this.seen);
      // What a token nests is counted apart, so that a long stream of tokens does not pile it up.
      if (!this.depth) scope.seen = undefined;
    }
    return scope;
  }

  /** A child with a new level of names and, given a `salt`, a random stream of its own. */
  level(level: Level, salt?: string): this {
    this.charge(COST.level + (this.names?.entries.size ?? 0));
    // What is set in a block outlives it, and needs somewhere to go.
    if (level === "block") this.names ??= new Names();
    const scope = this.child();
    scope.names = new Names(level, this.names);
    if (salt !== undefined && scope.stream && scope.seen) {
      scope.stream = branch(scope.stream, streamOf(salt), scope.seen);
      scope.seen = new Tally();
    }
    return scope;
  }

  /** A scope for the tokens that this one's token holds. */
  child(): this {
    if (this.stream) this.seen ??= new Tally();
    return this.fork();
  }

  takeNames(fork: RenderScope): void {
    this.names = fork.names;
  }

  private fork(): this {
    const scope = new RenderScope(this.run, this.depth, this.slot) as this;
    scope.names = this.names;
    scope.miss = this.miss;
    scope.trail = this.trail;
    scope.stream = this.stream;
    scope.seen = this.seen;
    return scope;
  }

  /** Fills a template in a scope of its own: one level down, if a token asked for it. */
  private within<Result>(
    template: Template,
    fill: (body: Body, scope: RenderScope) => Result,
  ): Result {
    const scope = this.below(this.slot ? this.depth + 1 : this.depth);
    return this.back(scope, fill((template as Compiled).body, scope), template.ordered);
  }

  private below(depth: number): RenderScope {
    descend(this, depth);
    if (this.slot) this.charge(1);
    const scope = this.child();
    scope.depth = depth;
    return scope;
  }

  /** Takes over what a child remembered: if its work is ordered, again when that is done. */
  private back<Result>(child: RenderScope, result: Result, isOrdered?: boolean): Result {
    this.takeNames(child);
    if (!(isOrdered && isPromise(result))) return result;
    return quiet(result.then(this.back.bind(this, child) as () => unknown)) as Result;
  }
}
