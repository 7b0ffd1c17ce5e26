import type { Items } from "../model/block.js";
import { Markup } from "../model/markup.js";
import type { Scope } from "../model/scope.js";
import { ownProperties } from "./lookup.js";

/** Whether a choice takes a value as yes: all but missing, `null`, `false`, `0`, `""` and `[]`. */
export function isYes(value: unknown): boolean {
  if (Markup.is(value)) return value.length > 0 || !!value.parts;
  return Array.isArray(value) ? value.length > 0 : Boolean(value);
}

export function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

/** Whether a value is an object literal or has no prototype, as opposed to being an instance. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (!isObject(value)) return false;
  const prototype = Object.getPrototypeOf(value);
  return !prototype || !Object.getPrototypeOf(prototype);
}

/**
 * What a loop finds in a list, a `Set`, a plain object, a `Map` or `null`. Nothing else has items.
 * Given a `scope`, an object is read through its lookup, which keeps a host's elements closed.
 */
export function itemsOf(value: unknown, scope?: Pick<Scope, "read">): Items | undefined {
  if (Array.isArray(value)) return { values: value };
  if (value === null) return { values: [] };
  if (value instanceof Set) return { values: [...value] };
  if (!(value instanceof Map || isPlainObject(value))) return undefined;
  const entryOf = (key: string): unknown[] => [
    key,
    scope ? scope.read(value, key) : ownProperties(value, key),
  ];
  const entries = (value instanceof Map ? [...value] : Object.keys(value).map(entryOf)).filter(
    ([, item]) => item !== undefined && typeof item !== "function",
  );
  return { keys: entries.map((entry) => entry[0]), values: entries.map((entry) => entry[1]) };
}
