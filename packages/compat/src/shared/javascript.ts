import { InfillError, isPlainObject, type Key, type Scope } from "@infill/core";

/** What it costs to turn one item or property into text. */
const STEPS_PER_VALUE = 4;

/** Reads an own property. Unlike the core's lookup it gives functions, but never enters one. */
export function ownMember(container: unknown, key: Key): unknown {
  if (container === null || container === undefined || typeof container === "function") return;
  return Object.hasOwn(container, key) ? (container as Record<Key, unknown>)[key] : undefined;
}

/** Sets an own property, also where an assignment would set the prototype. */
export function setOwn(object: object, key: Key, value: unknown): void {
  if (Object.hasOwn(object, key) || !(key in object)) {
    (object as Record<Key, unknown>)[key] = value;
  } else {
    const flags = { configurable: true, enumerable: true, writable: true };
    Object.defineProperty(object, key, { ...flags, value });
  }
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

/** Whether an object is all in its properties, unlike an array, a `Date` or a `Map`. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  if (!isObject(value)) return false;
  // A module's namespace, and a bundler's copy of one, are plain but for their tag.
  return isPlainObject(value) || Object.prototype.toString.call(value) === "[object Object]";
}

/** Throws a `limit` error if `what` nests deeper than the limits allow. */
export function requireDepth(depth: number, what: string, { limits }: Scope): void {
  if (depth <= limits.depth) return;
  const reason = `${what} is too deep, or circular (limits.depth is ${limits.depth})`;
  throw new InfillError("limit", reason, { setting: "limits.depth" });
}

/** What `String(value)` gives, within the limits, and also for an object without `toString`. */
export function printJs(value: unknown, scope: Scope): string {
  return printAt(value, scope, 1);
}

function printAt(value: unknown, scope: Scope, depth: number): string {
  if (!isObject(value)) return String(value);
  scope.charge(STEPS_PER_VALUE);
  if (!Array.isArray(value)) {
    const text = typeof value.toString === "function" ? value.toString() : value;
    return isObject(text) ? "[object Object]" : String(text);
  }
  requireDepth(depth, "The value", scope);
  scope.charge(value.length * STEPS_PER_VALUE);
  const pieces = value.map((item) => printAt(item ?? "", scope, depth + 1));
  scope.reserve(pieces.reduce((length, piece) => length + piece.length + 1, 0));
  return pieces.join();
}

/** What `JSON.stringify` gives, within the limits, and also for a BigInt that a number can hold. */
export function printJson(value: unknown, scope: Scope): string {
  const ancestors: unknown[] = [];
  function meter(this: unknown, key: string, item: unknown): unknown {
    while (ancestors.length && ancestors.at(-1) !== this) ancestors.pop();
    if (isObject(item)) {
      requireDepth(ancestors.includes(item) ? Infinity : ancestors.push(item), "The value", scope);
    }
    scope.charge(STEPS_PER_VALUE);
    scope.reserve(key.length + (typeof item === "string" ? item.length : 0));
    if (typeof item !== "bigint") return item;
    if (Number.isSafeInteger(Number(item))) return Number(item);
    throw new InfillError("plugin", "A BigInt this large cannot be written as JSON");
  }
  return String(JSON.stringify(value, meter));
}
