import type { Frame } from "./frame.js";
import type { Miss } from "./miss.js";
import type { Expression, Key } from "./tree.js";
import { isThenable } from "./values.js";

export function readPath({ keys, root }: Expression & { type: "path" }, frame: Frame): unknown {
  const remembered = root ? undefined : frame.names?.get(keys[0] as string);
  if (remembered === undefined) return follow(frame.run.data, keys, 0, frame, "path");
  return follow(remembered, keys, 1, frame, "path");
}

/** Follows `keys` from `from` on, waiting for promised data on the way. */
export function follow(
  start: unknown,
  keys: readonly Key[],
  from: number,
  frame: Frame,
  kind: Miss["kind"],
): unknown {
  const { lookup } = frame.run;
  let value = start;
  let index = from;
  for (; index < keys.length; index++) {
    const next =
      value === null || value === undefined ? undefined : lookup(value, keys[index] as Key, frame);
    if (next === undefined) break;
    value = next;
  }
  if (index === keys.length && typeof value !== "object") return value;
  return arrive(value, keys, index, frame, kind);
}

/** A promise has no keys, so a walk stops at it: there is no need to ask at every key. */
function arrive(
  value: unknown,
  keys: readonly Key[],
  index: number,
  frame: Frame,
  kind: Miss["kind"],
): unknown {
  if (isThenable(value)) {
    return frame
      .wait(value, (cause) => frame.error("async", "A promise in the data failed", { cause }))
      .then((ready) => follow(ready, keys, index, frame, kind));
  }
  if (index === keys.length) return value;
  frame.miss = { container: frame.run.isOpaque(value) ? null : value, keys, index, kind };
  return undefined;
}
