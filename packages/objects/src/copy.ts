import { isPlainObject, type RootScope } from "@infill/core";
import { CONTAINER_STEPS, objectSteps } from "./cost.js";
import { overLimit } from "./place.js";

/** Copies arrays and plain objects at any depth, within the limits. `change` gets each string. */
export function copy(
  value: unknown,
  scope: RootScope,
  change?: (text: string) => string,
  depth = 1,
): unknown {
  if (typeof value === "string") {
    const text = change ? change(value) : value;
    scope.emit(text.length);
    return text;
  }
  if (!Array.isArray(value) && !isPlainObject(value)) return value;
  if (depth > scope.limits.depth) {
    throw overLimit("The value is too deep to copy, or circular", "depth", scope.limits.depth);
  }
  if (Array.isArray(value)) {
    scope.charge(CONTAINER_STEPS + value.length);
    return value.map((item) => copy(item, scope, change, depth + 1));
  }
  const keys = Object.keys(value);
  scope.charge(objectSteps(keys));
  const result = {};
  for (const key of keys) {
    scope.emit(key.length);
    put(result, key, copy(value[key], scope, change, depth + 1));
  }
  return result;
}

/** Sets an own property, also where an assignment would set the prototype. */
export function put(object: Record<string, unknown>, key: string, value: unknown): void {
  if (key in Object.prototype) {
    const flags = { configurable: true, enumerable: true, writable: true };
    Object.defineProperty(object, key, { ...flags, value });
  } else {
    object[key] = value;
  }
}
