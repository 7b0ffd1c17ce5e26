// The three forms of a template's result: its text, its one value, and its parts.
import { fillText, show } from "./fill.js";
import type { Frame } from "./frame.js";
import type { Program, Slot } from "./program.js";
import { start, startAll } from "./start.js";
import { whenReady } from "./values.js";

/** About what a framework spends on placing one element. */
const STEPS_PER_OPAQUE = 100;

export function renderProgram(program: Program, frame: Frame): string | Promise<string> {
  if (!frame.run.isAsync) return fillText(program, frame);
  const values = startAll(program, frame);
  return whenReady(values, fillText.bind(null, program, frame) as (values: unknown) => string);
}

export function evaluateProgram(program: Program, frame: Frame): unknown {
  const slot = program.slots[0];
  if (!slot || program.slots.length > 1 || program.head || slot.after) {
    return renderProgram(program, frame);
  }
  const value = start(slot, frame);
  return frame.run.isAsync
    ? whenReady(value, keep.bind(null, slot, frame))
    : keep(slot, frame, value);
}

export function splitProgram(program: Program, frame: Frame): unknown[] | Promise<unknown[]> {
  return whenReady(startAll(program, frame), (values) => {
    const parts: unknown[] = program.head ? [keep(undefined, frame, program.head)] : [];
    program.slots.forEach((slot, i) => {
      const value = (values as unknown[])[i];
      frame.slot = slot;
      if (frame.run.options?.opaque) spread(slot, value, frame, parts);
      else parts.push(keep(slot, frame, value));
      if (slot.after) parts.push(keep(slot, frame, slot.after));
    });
    return parts;
  });
}

/** Hands a value over unprinted. If it is text, it still counts as output. */
function keep(slot: Slot | undefined, frame: Frame, value: unknown): unknown {
  const kept = value === undefined ? slot?.token.raw : value;
  if (typeof kept === "string" && !frame.depth) {
    frame.slot = slot;
    frame.emit(kept.length);
  }
  return kept;
}

/** Adds opaque values as they are, lists that hold some item by item, and all else as text. */
function spread(slot: Slot, value: unknown, frame: Frame, parts: unknown[]): void {
  if (frame.run.isOpaque(value)) {
    frame.charge(STEPS_PER_OPAQUE);
    parts.push(value);
  } else if (Array.isArray(value) && holdsOpaque(value, frame, 1)) {
    for (const item of value) spread(slot, item ?? "", frame, parts);
  } else {
    parts.push(keep(slot, frame, show(slot, value, frame)));
  }
}

function holdsOpaque(list: readonly unknown[], frame: Frame, depth: number): boolean {
  frame.descend(depth);
  frame.charge(1 + list.length);
  // Every branch is walked, so that a circular one is found here and not by `spread`.
  const holders = list.filter((item) =>
    Array.isArray(item) ? holdsOpaque(item, frame, depth + 1) : frame.run.isOpaque(item),
  );
  return holders.length > 0;
}
