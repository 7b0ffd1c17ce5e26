import type { Miss } from "../explain/missing-value.js";
import type { Expression, Key } from "../model/tree.js";
import { isThenable } from "../values/promises.js";
import type { RenderScope } from "./scope.js";
import { wait } from "./wait.js";

/** Reads a path from a name in reach, or else from the data. */
export function readPath(
  { keys, root }: Expression & { type: "path" },
  scope: RenderScope,
): unknown {
  const named = root ? undefined : scope.names?.entries.get(keys[0] as string);
  if (!named) return follow(scope.run.data, keys, 0, scope, "path");
  if (named.value !== undefined) return follow(named.value, keys, 1, scope, "path");
  scope.miss = named.miss;
  return undefined;
}

/** Follows `keys` from `from` on, waiting for promised data on the way. */
export function follow(
  start: unknown,
  keys: readonly Key[],
  from: number,
  scope: RenderScope,
  kind: Miss["kind"],
): unknown {
  const { lookup } = scope.run;
  let value = start;
  let index = from;
  for (; index < keys.length; index++) {
    const next =
      value === null || value === undefined ? undefined : lookup(value, keys[index] as Key, scope);
    if (next === undefined) break;
    value = next;
  }
  if (index === keys.length && typeof value !== "object") return value;
  return arrive(value, keys, index, scope, kind);
}

/** Ends a walk that got as far as `value`. A promise has no keys, so a walk stops at it. */
export function arrive(
  value: unknown,
  keys: readonly Key[],
  index: number,
  scope: RenderScope,
  kind: Miss["kind"],
): unknown {
  if (isThenable(value)) {
    const blame = (cause: unknown): unknown =>
      scope.error("async", "A promise in the data failed", { cause });
    return wait(value, scope, blame).then((ready) => follow(ready, keys, index, scope, kind));
  }
  if (index === keys.length) return value;
  scope.miss = { container: scope.run.isOpaque(value) ? null : value, keys, index, kind };
  return undefined;
}
