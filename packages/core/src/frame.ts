import type { Definition } from "./define.js";
import { type ErrorCode, type ErrorDetails, InfillError } from "./error.js";
import { explain, type Miss } from "./miss.js";
import type { Slot } from "./program.js";
import type { Run } from "./run.js";
import { CHARACTERS_PER_STEP } from "./size.js";
import { quiet } from "./values.js";

/**
 * Where a render stands: the token being filled, the names in reach, and the limits left. This is
 * all that the bare `render` needs; `EngineFrame` adds plugins, seeds, policies and waiting.
 */
export class Frame {
  // Every field starts with a value, so that all frames have one shape and are fast to read.

  /**
   * Remembered names. A child frame shares this map, and since it may have had to make one, its
   * parent takes the map back afterwards. Only `with`, and a token that waits, work on a copy.
   */
  names: Map<string, unknown> | undefined = undefined;
  /** The last key that was not found, to explain a missing value. */
  miss: Miss | undefined = undefined;

  constructor(
    readonly run: Run,
    public depth = 0,
    public slot?: Slot,
  ) {}

  /** The frame in which one token is evaluated. */
  enter(_slot: Slot): Frame {
    return this;
  }

  /** Runs a transformer, or a filter if there is an `input`. Without plugins there is only `raw`. */
  invoke(
    _definition: Definition,
    _name: string,
    input: unknown,
    _args: readonly unknown[],
  ): unknown {
    return input;
  }

  /** Applies the engine's policy to a token without a value. By default that is an error. */
  missing(slot: Slot): unknown {
    const [reason, details] = explain(this.miss, this.run.config, this.names?.keys());
    throw slot.origin.error("missing", reason, slot.token, details);
  }

  /** Applies the engine's escape to the text of a token. */
  escape(_slot: Slot, text: string): string {
    return text;
  }

  /** A native promise for `value` if this render may wait. `blame` explains its rejection. */
  wait(value: PromiseLike<unknown>, _blame: (cause: unknown) => unknown): Promise<unknown> {
    if (value instanceof Promise) quiet(value);
    throw this.error("async", "The value is a promise: use renderAsync");
  }

  remember(name: string, value: unknown): void {
    this.names ??= new Map();
    this.names.set(name, value);
  }

  charge(steps: number): void {
    // Written so that NaN fails, and a negative cost earns nothing.
    if (!(steps < 0)) this.run.steps -= steps;
    if (!(this.run.steps >= 0)) throw this.over("steps", "Too many steps");
  }

  reserve(characters: number): void {
    this.fit(characters);
    this.charge(characters / CHARACTERS_PER_STEP);
  }

  fit(characters: number): void {
    if (!(characters <= this.run.room)) throw this.over("output", "Too much output");
  }

  emit(characters: number): void {
    this.fit(characters);
    this.run.room -= characters;
  }

  descend(depth: number): void {
    if (depth > this.run.config.limits.depth) throw this.over("depth", "Too deep, or circular");
  }

  error(code: ErrorCode, reason: string, details?: ErrorDetails & ErrorOptions): InfillError {
    const { slot } = this;
    return slot
      ? slot.origin.error(code, reason, slot.token, details)
      : new InfillError(code, reason, details);
  }

  private over(limit: "steps" | "output" | "depth", reason: string): InfillError {
    const setting = `limits.${limit}`;
    const value = this.run.config.limits[limit];
    return this.error("limit", `${reason} (${setting} is ${value})`, { setting });
  }
}
