import type { Definition } from "./define.js";
import { Frame } from "./frame.js";
import { isRaw } from "./inspect.js";
import { blame, invoke } from "./invoke.js";
import type { Slot } from "./program.js";
import { branch, type Stream, streamOf } from "./random.js";
import type { Context } from "./scope.js";
import type { Tally } from "./tally.js";
import { isThenable, quiet } from "./values.js";

/** An escape may grow text several times over, so it costs more than reading it. */
const ESCAPED_CHARACTERS_PER_STEP = 2;
/** A token that waits holds its frame and several promises until the render is done. */
const STEPS_PER_WAIT = 80;

/** A frame of an engine: it runs plugins, follows the settings, draws from a seed, and may wait. */
export abstract class EngineFrame extends Frame {
  /** Set only in a seeded render. */
  stream: Stream | undefined = undefined;
  seen: Tally | undefined = undefined;

  abstract fork(depth: number, slot: Slot | undefined): this;

  /** A token needs a frame of its own only to wait in, or for a stream that no other disturbs. */
  override enter(slot: Slot): Frame {
    if (!this.stream && !this.run.isAsync) return this;
    const frame = this.fork(this.depth, slot);
    if (this.stream && this.seen) {
      slot.stream ??= streamOf(slot.salt + slot.token.raw.replace(/\s/g, ""));
      frame.stream = branch(this.stream, slot.stream, this.seen);
      // What a token nests is counted apart, so that a long stream of tokens does not pile it up.
      if (!this.depth) frame.seen = undefined;
    }
    return frame;
  }

  override invoke(
    definition: Definition,
    name: string,
    input: unknown,
    args: readonly unknown[],
  ): unknown {
    return invoke(definition, name, input, args, this);
  }

  override missing(slot: Slot): unknown {
    const { missing } = this.run.config;
    if (missing === "error") return super.missing(slot);
    if (missing === "keep") return undefined;
    const given = missing === "empty" ? "" : missing(slot.token, this as unknown as Context);
    const orEmpty = (value: unknown): unknown => (value === undefined ? "" : value);
    return isThenable(given) ? this.wait(given, (cause) => cause).then(orEmpty) : orEmpty(given);
  }

  /** Nested text is not escaped: it becomes a value, which is escaped once. */
  override escape(slot: Slot, text: string): string {
    const { escape: escapeText } = this.run.config;
    if (!escapeText || this.depth) return text;
    slot.isRaw ??= isRaw(slot.token);
    if (slot.isRaw) return text;
    this.charge(text.length / ESCAPED_CHARACTERS_PER_STEP);
    try {
      return escapeText(text);
    } catch (cause) {
      throw blame(undefined, "escape", this, cause);
    }
  }

  override wait(value: PromiseLike<unknown>, blame: (cause: unknown) => unknown): Promise<unknown> {
    if (!this.run.isAsync) return super.wait(value, blame);
    // If the charge fails, nobody else will see this promise reject.
    const promise = quiet(Promise.resolve(value));
    this.charge(STEPS_PER_WAIT);
    return promise.then(
      (result) => {
        this.run.options?.signal?.throwIfAborted();
        return result;
      },
      (cause) => Promise.reject(blame(cause)),
    );
  }
}
