import type { Frame } from "./frame.js";
import { isPlainObject, isThenable } from "./values.js";

/** What writing out a date takes, or a class's own method may. */
const STEPS_PER_OBJECT = 12;
const STEPS_PER_ITEM = 5;

/** A `Date` as ISO 8601, an instance through its class's `toString`, other objects as JSON. */
export function print(value: unknown, frame: Frame): string {
  if (value === null || value === undefined || typeof value === "function") return "";
  if (typeof value !== "object") return String(value);
  frame.charge(STEPS_PER_OBJECT);
  if (value instanceof Date) return value.toJSON() ?? "Invalid Date";
  const describe = methodOf(value, "toString", frame);
  return describe ? String(describe.call(value)) : json(value, frame, 0);
}

/** JSON text. Unlike `JSON.stringify` it is bounded, takes BigInt, and calls no function in data. */
export function json(value: unknown, frame: Frame, depth: number): string {
  frame.charge(STEPS_PER_ITEM);
  if (typeof value === "bigint") return `${value}`;
  if (typeof value !== "object" || value === null) {
    if (typeof value === "string") frame.reserve(value.length * 2);
    return (typeof value !== "function" && JSON.stringify(value)) || "null";
  }
  if (isThenable(value)) throw frame.error("async", "A promise inside a value cannot be printed");
  frame.descend(depth + 1);
  const convert = methodOf(value, "toJSON", frame) ?? methodOf(value, "toString", frame);
  if (convert) {
    frame.charge(STEPS_PER_OBJECT);
    return json(convert.call(value), frame, depth + 1);
  }

  const isList = Array.isArray(value) || value instanceof Set;
  let text = "";
  const add = (label: string, item: unknown): void => {
    text += (text && ",") + label + json(item, frame, depth + 1);
    frame.fit(text.length);
  };
  if (isList) {
    for (const item of value) add("", item);
  } else {
    for (const [key, item] of value instanceof Map ? value : Object.entries(value)) {
      if (item !== undefined && typeof item !== "function") {
        add(`${json(print(key, frame), frame, depth)}:`, item);
      }
    }
  }
  return isList ? `[${text}]` : `{${text}}`;
}

/** A method that the value's class defines. */
function methodOf(
  value: object,
  name: "toString" | "toJSON",
  frame: Frame,
): (() => unknown) | undefined {
  if (frame.run.isOpaque(value)) throw frame.error("plugin", "An element cannot be made text");
  if (Array.isArray(value) || isPlainObject(value)) return undefined;
  const method = Object.getPrototypeOf(value)[name];
  return typeof method === "function" && method !== Object.prototype.toString ? method : undefined;
}
