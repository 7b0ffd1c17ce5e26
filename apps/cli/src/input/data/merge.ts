import { isPlainObject } from "@infill/core";
import { badData } from "../../system/problem.js";
import { MAX_NESTING, TOO_DEEP } from "../formats/tree.js";

/** Lays `over` on `under`, changing neither. Objects merge, and any other value replaces. */
export function merge(under: unknown, over: unknown, file: string): unknown {
  // YAML aliases share objects, which must not be merged once for each way to reach them.
  const done = new Map<object, Map<object, unknown>>();

  function visit(lower: unknown, upper: unknown, depth: number): unknown {
    if (!isPlainObject(lower) || !isPlainObject(upper)) return upper;
    if (depth > MAX_NESTING) throw badData(TOO_DEEP, file);
    const results = done.get(lower) ?? new Map<object, unknown>();
    done.set(lower, results);
    if (!results.has(upper)) {
      const entries = Object.entries(upper).map(([key, value]) => [
        key,
        Object.hasOwn(lower, key) ? visit(lower[key], value, depth + 1) : value,
      ]);
      results.set(upper, { ...lower, ...Object.fromEntries(entries) });
    }
    return results.get(upper);
  }

  return visit(under, over, 0);
}
