import type { Meter } from "../model/options.js";
import type { Key } from "../model/tree.js";

const { hasOwnProperty: isOwn } = Object.prototype;

/** The default lookup: own properties, `Map` entries and `length`. Functions are not data. */
export function ownProperties(container: unknown, key: Key): unknown {
  const value = isOwn.call(container, key)
    ? (container as Record<Key, unknown>)[key]
    : unownedEntry(container, key);
  return typeof value === "function" ? undefined : value;
}

function unownedEntry(container: unknown, key: Key): unknown {
  if (key === "length" && ArrayBuffer.isView(container)) return (container as Uint8Array).length;
  if (!(container instanceof Map)) return undefined;
  // `m.1` and `m[1]` are one path, whichever type the map's key has.
  const twin = typeof key === "number" ? `${key}` : `${+key}` === key ? +key : key;
  return container.get(container.has(key) ? key : twin);
}

/** A lookup that also reads the getters of a value's class, as ORM models need. */
export function withGetters(container: unknown, key: Key): unknown {
  const own = ownProperties(container, key);
  if (own !== undefined || isOwn.call(container, key) || !hasGetter(container, key)) return own;
  const value = (container as Record<Key, unknown>)[key];
  return typeof value === "function" ? undefined : value;
}

/** A lookup that takes a key in another letter case when none is spelled exactly so. */
export function ignoreCase(container: unknown, key: Key, meter?: Meter): unknown {
  const exact = ownProperties(container, key);
  if (exact !== undefined || typeof key === "number") return exact;
  const wanted = key.toLowerCase();
  const candidates = [...keysOf(container)];
  meter?.charge(candidates.length * 3 + key.length / 8);
  for (const candidate of candidates) {
    if (typeof candidate !== "string" || candidate.length > 2 * key.length) continue;
    meter?.charge(candidate.length / 8);
    if (candidate.toLowerCase() === wanted) return ownProperties(container, candidate);
  }
  return undefined;
}

/** Whether a key is a getter of a value, or of any class that it descends from. */
export function hasGetter(container: unknown, key: Key): boolean {
  for (let owner = container; owner && key !== "__proto__"; owner = Object.getPrototypeOf(owner)) {
    const descriptor = Object.getOwnPropertyDescriptor(owner, key);
    // The root of the chain is `Object.prototype`, which is no class.
    if (descriptor) return !!(descriptor.get && Object.getPrototypeOf(owner));
  }
  return false;
}

export function keysOf(container: unknown): Iterable<unknown> {
  if (container instanceof Map) return container.keys();
  const isList = Array.isArray(container) || ArrayBuffer.isView(container);
  return isList || typeof container === "string" ? ["length"] : Object.keys(container ?? {});
}
