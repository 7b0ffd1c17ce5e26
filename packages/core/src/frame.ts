import { type ErrorCode, type ErrorDetails, InfillError } from "./error.js";
import type { Miss } from "./miss.js";
import type { Slot } from "./program.js";
import { branch, keyOf, type StreamKey } from "./random.js";
import type { Run } from "./run.js";
import { quiet } from "./values.js";

/** Handling this many characters costs one step. */
export const CHARACTERS_PER_STEP = 8;

/** Where a render stands: the token being filled, the names in reach, and the limits left. */
export class Frame {
  names: Map<string, unknown> | undefined;
  /** The last key that was not found, to explain a missing value. */
  miss: Miss | undefined;
  /** Set only in a seeded render. */
  stream: StreamKey | undefined;
  seen: Map<number, number> | undefined;

  constructor(
    readonly run: Run,
    public depth = 0,
    public slot?: Slot,
  ) {}

  /** A frame for one token, with a random stream that no other token can disturb. */
  enter(slot: Slot): this {
    const frame = this.fork(this.depth, slot);
    if (this.stream && this.seen) {
      slot.stream ??= keyOf(slot.salt + slot.token.raw.replace(/\s/g, ""));
      frame.stream = branch(this.stream, slot.stream, this.seen);
      // What a token nests is counted apart, so that a long stream of tokens does not pile it up.
      if (!this.depth) frame.seen = undefined;
    }
    return frame;
  }

  fork(depth: number, slot: Slot | undefined): this {
    const frame = new (this.constructor as typeof Frame)(this.run, depth, slot) as this;
    frame.names = this.names;
    frame.stream = this.stream;
    frame.seen = this.seen;
    return frame;
  }

  remember(name: string, value: unknown): void {
    this.names ??= new Map();
    this.names.set(name, value);
  }

  charge(steps: number): void {
    // Written so that NaN fails, and a negative cost earns nothing.
    this.run.steps -= Math.max(steps, 0);
    if (!(this.run.steps >= 0)) throw this.#over("steps", "Too many steps");
  }

  reserve(characters: number): void {
    this.fit(characters);
    this.charge(characters / CHARACTERS_PER_STEP);
  }

  fit(characters: number): void {
    if (!(characters <= this.run.room)) throw this.#over("output", "Too much output");
  }

  emit(characters: number): void {
    this.fit(characters);
    this.run.room -= characters;
  }

  descend(depth: number): void {
    if (depth > this.run.config.limits.depth) throw this.#over("depth", "Too deep, or circular");
  }

  /** A native promise for `value` if this render may wait. `blame` explains its rejection. */
  wait(value: PromiseLike<unknown>, blame: (cause: unknown) => unknown): Promise<unknown> {
    if (!this.run.isAsync) {
      if (value instanceof Promise) quiet(value);
      throw this.error("async", "The value is a promise: use renderAsync");
    }
    return Promise.resolve(value).then(
      (result) => {
        this.run.options?.signal?.throwIfAborted();
        return result;
      },
      (cause) => Promise.reject(blame(cause)),
    );
  }

  error(code: ErrorCode, reason: string, details?: ErrorDetails & ErrorOptions): InfillError {
    const { slot } = this;
    return slot
      ? slot.origin.error(code, reason, slot.token, details)
      : new InfillError(code, reason, details);
  }

  #over(limit: "steps" | "output" | "depth", reason: string): InfillError {
    const setting = `limits.${limit}`;
    const value = this.run.config.limits[limit];
    return this.error("limit", `${reason} (${setting} is ${value})`, { setting });
  }
}
