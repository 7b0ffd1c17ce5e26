import type { Scope } from "@infill/core";
import { isRecord, requireDepth, setOwn } from "../shared/javascript.js";
import { refuse } from "../shared/refuse.js";
import { engine, fill } from "./engine.js";

const STEPS_PER_VALUE = 10;

type Change = (text: string, key: string | null) => unknown;

/**
 * Copies a structure, and fills its strings and keys as `string` does. A `handler` is given them
 * instead, with the key of a property's value, and `null` for a key or an item.
 */
export function object<Result = unknown, View = unknown>(
  template: unknown,
  view?: View,
  handler?: (value: string, view: View, key: string | null) => unknown,
): Result {
  if (handler && typeof handler !== "function") throw refuse("The handler", "a function");
  return engine.run(view, undefined, (scope) => {
    const change: Change = (text, key) =>
      handler ? handler(text, view as View, key) : fill(text, scope);
    return mapStrings(template, change, scope) as Result;
  });
}

export default object;

function mapStrings(template: unknown, change: Change, scope: Scope): unknown {
  function visit(value: unknown, key: string | null, depth: number): unknown {
    scope.charge(STEPS_PER_VALUE);
    if (typeof value === "string") return change(value, key);
    requireDepth(depth, "The template", scope);
    if (Array.isArray(value)) return value.map((item) => visit(item, null, depth + 1));
    if (!isRecord(value)) return value;
    const copy = {};
    for (const [name, item] of Object.entries(value)) {
      setOwn(copy, scope.print(change(name, null)), visit(item, name, depth + 1));
    }
    return copy;
  }
  return visit(template, null, 0);
}
