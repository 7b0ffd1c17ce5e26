import { follow, readPath } from "./follow.js";
import type { Frame } from "./frame.js";
import { print } from "./print.js";
import type { Program, Slot } from "./program.js";
import type { Context } from "./scope.js";
import type { Expression } from "./tree.js";

/**
 * The text of a template. `known` holds its tokens' values: all in an async render, else any.
 * `before` is the text so far, if the tokens before `from` are already filled.
 */
export function fillText(
  { head, slots }: Program,
  frame: Frame,
  known?: readonly unknown[],
  from = 0,
  before = head,
): string {
  const { isAsync, config } = frame.run;
  let text = before;
  frame.fit(text.length);
  for (let i = from; i < slots.length; i++) {
    const slot = slots[i] as Slot;
    const value = isAsync ? known?.[i] : resolve(slot, frame, known?.[i]);
    frame.slot = slot;
    const piece = typeof value === "string" && !config.escape ? value : finish(slot, value, frame);
    frame.fit(text.length + piece.length + slot.after.length);
    text = text + piece + slot.after;
  }
  // Nested text is a value, and counts when it is printed.
  if (!frame.depth) frame.emit(text.length);
  return text;
}

/** The value of a token in a render that does not wait; `undefined` if it is kept as written. */
export function resolve(slot: Slot, outer: Frame, known?: unknown): unknown {
  outer.slot = slot;
  outer.charge(slot.weight);
  // Most tokens are plain paths, and most renders remember no name that could come before data.
  if (slot.keys && !outer.names) {
    const value = known ?? follow(outer.run.data, slot.keys, 0, outer, "path");
    return value === undefined ? outer.enter(slot).missing(slot) : value;
  }
  return resolveExpression(slot, outer);
}

function resolveExpression(slot: Slot, outer: Frame): unknown {
  const frame = outer.enter(slot);
  let value = evaluate(slot, frame);
  if (value === undefined) value = frame.missing(slot);
  outer.names = frame.names;
  return value;
}

export function evaluate(slot: Slot, frame: Frame): unknown {
  frame.miss = undefined;
  return slot.evaluate
    ? slot.evaluate(frame)
    : readPath(slot.token.expression as Expression & { type: "path" }, frame);
}

/** Prints what `resolve` gave. */
export function show(slot: Slot, value: unknown, frame: Frame): string {
  if (typeof value === "string") return value;
  if (value === undefined) return slot.token.raw;
  const custom = frame.run.config.print;
  if (!custom && typeof value === "number") return `${value}`;
  return custom ? custom(value, frame as unknown as Context) : print(value, frame);
}

/** Prints and escapes. */
export function finish(slot: Slot, value: unknown, frame: Frame): string {
  const text = show(slot, value, frame);
  return value === undefined ? text : frame.escape(slot, text);
}
