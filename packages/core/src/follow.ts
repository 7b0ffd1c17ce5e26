import type { Frame } from "./frame.js";
import type { Miss } from "./miss.js";
import type { Key } from "./tree.js";
import { isThenable } from "./values.js";

/** Follows `keys` from `from` on, waiting for promised data on the way. */
export function follow(
  start: unknown,
  keys: readonly Key[],
  from: number,
  frame: Frame,
  kind: Miss["kind"],
): unknown {
  const { lookup } = frame.run.config;
  let value = start;
  let index = from;
  for (; index < keys.length; index++) {
    const next =
      value === null || value === undefined ? undefined : lookup(value, keys[index] as Key);
    if (next === undefined) break;
    value = next;
  }
  // A promise has no keys, so the walk has stopped at it: no need to ask at every key.
  if (isThenable(value)) return resume(value, keys, index, frame, kind);
  if (index === keys.length) return value;
  frame.miss = { container: value, keys, index, kind };
  return undefined;
}

function resume(
  promise: PromiseLike<unknown>,
  keys: readonly Key[],
  index: number,
  frame: Frame,
  kind: Miss["kind"],
): Promise<unknown> {
  return frame
    .wait(promise, (cause) => frame.error("async", "A promise in the data failed", { cause }))
    .then((value) => follow(value, keys, index, frame, kind));
}
