import { readPath } from "./follow.js";
import type { Frame } from "./frame.js";
import { blame } from "./invoke.js";
import { explain } from "./miss.js";
import { print } from "./print.js";
import type { Program, Slot } from "./program.js";
import type { Context } from "./scope.js";
import type { Expression } from "./tree.js";
import { isThenable, quiet } from "./values.js";

/** An escape may grow text several times over, so it costs more than reading it. */
const ESCAPED_CHARACTERS_PER_STEP = 2;

/** The text of a template. `known` holds its tokens' values: all in an async render, else any. */
export function fillText(
  { head, slots }: Program,
  frame: Frame,
  known?: readonly unknown[],
): string {
  let text = head;
  frame.fit(text.length);
  for (let i = 0; i < slots.length; i++) {
    const slot = slots[i] as Slot;
    const value = frame.run.isAsync ? known?.[i] : resolve(slot, frame, known?.[i]);
    const piece = finish(slot, value, frame);
    frame.fit(text.length + piece.length + slot.after.length);
    text = text + piece + slot.after;
  }
  // Nested text is a value, and counts when it is printed.
  if (!frame.depth) frame.emit(text.length);
  return text;
}

/** The value of a token, or `undefined` if the token is to be kept as written. */
export function resolve(slot: Slot, outer: Frame, known?: unknown): unknown {
  outer.slot = slot;
  outer.charge(slot.weight);
  // Whoever knew the value did not know of remembered names, which come before data.
  if (known !== undefined && !outer.names) return known;
  const frame = slot.evaluate || outer.run.isAsync ? outer.enter(slot) : outer;
  const value = slot.evaluate
    ? slot.evaluate(frame)
    : readPath(slot.token.expression as Expression & { type: "path" }, frame);
  outer.names = frame.names;
  if (typeof value === "string") return value;
  const result =
    value instanceof Promise
      ? value.then((ready) => orMissing(slot, ready, frame))
      : orMissing(slot, value, frame);
  return result instanceof Promise ? detach(quiet(result), slot, frame, outer) : result;
}

/**
 * Lets later tokens start while this one waits. It keeps the names as they are now, and they get
 * a copy in which each name that it may still remember is a promise. After an ordered token they
 * wait instead, and get the names that it ends with.
 */
function detach(result: Promise<unknown>, slot: Slot, frame: Frame, outer: Frame): unknown {
  if (slot.isOrdered) {
    return quiet(
      result.finally(() => {
        outer.names = frame.names;
      }),
    );
  }
  const { lookup, data } = frame.run;
  frame.charge(frame.names?.size ?? 0);
  outer.names = frame.names && new Map(frame.names);
  for (const name of slot.remembers ?? []) {
    const recall = (): unknown => {
      const value = frame.names?.get(name);
      return value === undefined ? lookup(data ?? {}, name) : value;
    };
    outer.remember(name, quiet(result.then(recall)));
  }
  return result;
}

/** Applies the engine's policy if `value` is missing. */
export function orMissing(slot: Slot, value: unknown, frame: Frame): unknown {
  const { config } = frame.run;
  const { missing } = config;
  if (value !== undefined || missing === "keep") return value;
  if (missing === "error") {
    const [reason, details] = explain(frame.miss, config, frame.names?.keys());
    throw slot.origin.error("missing", reason, slot.token, details);
  }
  const given = missing === "empty" ? "" : missing(slot.token, frame as unknown as Context);
  if (!isThenable(given)) return given === undefined ? "" : given;
  return frame.wait(given, (cause) => cause).then((ready) => (ready === undefined ? "" : ready));
}

/** Prints what `resolve` gave. */
export function show(slot: Slot, value: unknown, frame: Frame): string {
  if (typeof value === "string") return value;
  if (value === undefined) return slot.token.raw;
  const custom = frame.run.config.print;
  return custom ? custom(value, frame as unknown as Context) : print(value, frame);
}

/** Prints and escapes. Nested text is not escaped: it becomes a value, which is escaped once. */
export function finish(slot: Slot, value: unknown, frame: Frame): string {
  frame.slot = slot;
  const text = show(slot, value, frame);
  const { escape: escapeText } = frame.run.config;
  if (!escapeText || slot.isRaw || frame.depth || value === undefined) return text;
  frame.charge(text.length / ESCAPED_CHARACTERS_PER_STEP);
  try {
    return escapeText(text);
  } catch (cause) {
    throw blame(cause, undefined, "escape", frame);
  }
}
