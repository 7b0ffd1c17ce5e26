// The render loop: one for text and parts, sync and async, templates and the bodies of blocks.
import { whenReady } from "../values/promises.js";
import type { Output } from "./output.js";
import type { Body, Slot, Wait } from "./program.js";
import type { RenderScope } from "./scope.js";
import { type Pieces, together } from "./together.js";
import { writeToken } from "./token.js";

/** Writes a body. `known` may hold the values of its paths, in a render that does not wait. */
export function fill(
  body: Body,
  scope: RenderScope,
  output: Output,
  known?: readonly unknown[],
): Wait {
  output.text(body.head, scope);
  return fillFrom(0, body.slots, scope, output, known);
}

export function fillFrom(
  from: number,
  slots: readonly Slot[],
  scope: RenderScope,
  output: Output,
  known?: readonly unknown[],
): Wait {
  for (let index = from; index < slots.length; index++) {
    const slot = slots[index] as Slot;
    const wait = writeToken(slot, scope, output, known?.[index]);
    if (wait) return fillRest(wait, index, slots, scope, output);
    if (slot.after) output.text(slot.after, scope);
  }
  return undefined;
}

/** Goes on after a token that has to wait. */
function fillRest(
  wait: Promise<unknown>,
  index: number,
  slots: readonly Slot[],
  scope: RenderScope,
  output: Output,
): Wait {
  const withAfter = (at: number, target: Output, token: Wait): Wait =>
    whenReady(token, () => {
      scope.slot = slots[at] as Slot;
      target.text(scope.slot.after, scope);
      return undefined;
    });
  const pieces: Pieces = {
    count: slots.length,
    start: (at, target) => withAfter(at, target, writeToken(slots[at] as Slot, scope, target)),
    isBarrier: (at) => (slots[at] as Slot).isOrdered,
  };
  return together(withAfter(index, output, wait) as Promise<unknown>, index, pieces, output);
}
