// How tokens, or the items of a loop, wait together and still write in order.
import { quiet } from "../values/promises.js";
import { COST } from "./limits.js";
import type { Output } from "./output.js";
import type { Slot, Wait } from "./program.js";
import type { RenderScope } from "./scope.js";

/** Pieces of work that write one after the other. */
export interface Pieces {
  readonly count: number;
  start(index: number, output: Output): Wait;
  /** Whether the pieces after this one may not start while it waits. */
  isBarrier(index: number): boolean;
}

/**
 * Goes on after the piece at `index` had to wait. It starts all that it may before it waits
 * itself, and fails with the first failure in the source.
 */
export async function together(
  first: Promise<unknown>,
  index: number,
  pieces: Pieces,
  output: Output,
): Promise<void> {
  /** Each piece that waits, and what has been written since. */
  const waiting: [Promise<unknown>, Queue][] = [];
  let target = output;
  let wait: Wait = first;
  for (let at = index; at < pieces.count; ) {
    if (wait) {
      const queue = new Queue(output);
      waiting.push([quiet(wait), queue]);
      target = queue;
      // A failure is reported below, in its turn.
      if (pieces.isBarrier(at) && (await fails(wait))) break;
    }
    try {
      wait = ++at < pieces.count ? pieces.start(at, target) : undefined;
    } catch (error) {
      waiting.push([quiet(Promise.reject(error)), new Queue(output)]);
      break;
    }
  }
  for (const [piece, queue] of waiting) {
    await piece;
    queue.open();
  }
}

function fails(wait: Promise<unknown>): Promise<boolean> {
  return wait.then(
    () => false,
    () => true,
  );
}

/** Holds what is written until it is opened, and from then on passes it straight on. */
class Queue implements Output {
  #held: (() => void)[] | undefined = [];

  constructor(readonly target: Output) {}

  text(text: string, scope: RenderScope): void {
    if (text) this.#write(scope, () => this.target.text(text, scope));
  }

  value(value: unknown, slot: Slot, scope: RenderScope): void {
    this.#write(scope, () => this.target.value(value, slot, scope));
  }

  open(): void {
    const held = this.#held ?? [];
    this.#held = undefined;
    for (const write of held) write();
  }

  #write(scope: RenderScope, write: () => void): void {
    if (this.#held) {
      const { slot } = scope;
      scope.charge(COST.queued);
      this.#held.push(() => {
        scope.slot = slot;
        write();
      });
    } else {
      write();
    }
  }
}
