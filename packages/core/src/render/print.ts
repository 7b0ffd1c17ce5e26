// How a value becomes text: printed, then escaped.
import { Markup } from "../model/markup.js";
import { isRaw } from "../model/walk.js";
import { isPlainObject } from "../values/kinds.js";
import { isThenable } from "../values/promises.js";
import { blame, withoutMarkup } from "./call-plugin.js";
import { COST, descend, fit } from "./limits.js";
import type { Slot } from "./program.js";
import type { RenderScope } from "./scope.js";

/** The text of a token's value, through the engine's `print`. Without a value it stays as written. */
export function show(value: unknown, slot: Slot, scope: RenderScope): string {
  if (typeof value === "string") return value;
  if (value === undefined) return slot.token.raw;
  const custom = scope.run.settings.print;
  if (!custom && typeof value === "number") return `${value}`;
  return custom && !Markup.is(value) ? custom(value, scope) : print(value, scope);
}

/** Escapes the `text` that a token's `value` was shown as. */
export function escaped(text: string, value: unknown, slot: Slot, scope: RenderScope): string {
  const own = slot.token.escape;
  const engines = scope.run.settings.escape;
  if (value === undefined) return text;
  if (!own) {
    if (Markup.is(value)) return value.text;
    if (!engines) return text;
    slot.isRaw ??= isRaw(slot.token);
    if (slot.isRaw) return text;
  }
  scope.charge(text.length * COST.escapedCharacter);
  try {
    return own ? own(text, value, scope) : (engines as (text: string) => string)(text);
  } catch (cause) {
    throw blame(undefined, "escape", scope, cause);
  }
}

/** A `Date` as ISO 8601, an instance through its class's `toString`, other objects as JSON. */
export function print(value: unknown, scope: RenderScope): string {
  if (value === null || value === undefined || typeof value === "function") return "";
  if (typeof value !== "object") return String(value);
  if (Markup.is(value)) return withoutMarkup(value, scope) as string;
  scope.charge(COST.printedObject);
  if (value instanceof Date) return value.toJSON() ?? "Invalid Date";
  const describe = methodOf(value, "toString", scope);
  return describe ? String(describe.call(value)) : json(value, scope, 0);
}

/** JSON text. Unlike `JSON.stringify` it is bounded, takes BigInt, and calls no function in data. */
function json(value: unknown, scope: RenderScope, depth: number): string {
  scope.charge(COST.printedItem);
  if (typeof value === "bigint") return `${value}`;
  if (typeof value !== "object" || value === null) {
    if (typeof value === "string") scope.reserve(value.length * 2);
    return (typeof value !== "function" && JSON.stringify(value)) || "null";
  }
  if (isThenable(value)) throw scope.error("async", "A promise inside a value cannot be printed");
  descend(scope, depth + 1);
  const convert = methodOf(value, "toJSON", scope) ?? methodOf(value, "toString", scope);
  if (convert) {
    scope.charge(COST.printedObject);
    return json(convert.call(value), scope, depth + 1);
  }

  const isList = Array.isArray(value) || value instanceof Set;
  let text = "";
  const add = (label: string, item: unknown): void => {
    text += (text && ",") + label + json(item, scope, depth + 1);
    fit(scope, text.length);
  };
  if (isList) {
    for (const item of value) add("", item);
  } else {
    for (const [key, item] of value instanceof Map ? value : Object.entries(value)) {
      if (item !== undefined && typeof item !== "function") {
        add(`${json(print(key, scope), scope, depth)}:`, item);
      }
    }
  }
  return isList ? `[${text}]` : `{${text}}`;
}

/** A method that the value's class defines. */
function methodOf(
  value: object,
  name: "toString" | "toJSON",
  scope: RenderScope,
): (() => unknown) | undefined {
  if (scope.run.isOpaque(value)) throw scope.error("plugin", "An element cannot be made text");
  if (Array.isArray(value) || isPlainObject(value)) return undefined;
  const method = Object.getPrototypeOf(value)[name];
  return typeof method === "function" && method !== Object.prototype.toString ? method : undefined;
}
