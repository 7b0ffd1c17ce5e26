import type { Scope } from "@infill/core";
import { isRecord, setOwn } from "../shared/javascript.js";

const STEPS_PER_OBJECT = 20;
const STEPS_PER_MEMBER = 4;

/** A deep copy as `structuredClone` makes it, but within the limits, and sharing what it refuses. */
export function clone(root: unknown, scope: Scope): unknown {
  const copies = new Map<object, object>();
  const copyOf = (value: unknown): unknown => {
    if (value instanceof Date) return new Date(value);
    const blank = blankFor(value);
    if (!blank) return value;
    if (!copies.has(value as object)) copies.set(value as object, blank);
    return copies.get(value as object);
  };
  const member = (value: unknown): unknown => {
    scope.charge(typeof value === "object" ? STEPS_PER_OBJECT : STEPS_PER_MEMBER);
    return copyOf(value);
  };

  const result = member(root);
  // The loop also reaches the blanks that it adds itself.
  for (const [value, copy] of copies) {
    if (copy instanceof Map) {
      for (const [key, item] of value as typeof copy) copy.set(member(key), member(item));
    } else if (copy instanceof Set) {
      for (const item of value as typeof copy) copy.add(member(item));
    } else if (Array.isArray(copy)) {
      for (const item of value as typeof copy) copy.push(member(item));
    } else {
      for (const [key, item] of Object.entries(value)) setOwn(copy, key, member(item));
    }
  }
  return result;
}

function blankFor(value: unknown): object | undefined {
  if (Array.isArray(value)) return [];
  if (value instanceof Map) return new Map();
  if (value instanceof Set) return new Set();
  return isRecord(value) ? {} : undefined;
}
