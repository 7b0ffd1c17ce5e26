import type { Key } from "./tree.js";

/** Reads one key of a value that is not `null`. `undefined` means missing. */
export type Lookup = (container: unknown, key: Key) => unknown;

const { hasOwnProperty: isOwn } = Object.prototype;

/** The default lookup: own properties, `Map` entries and `length`. Functions are not data. */
export function ownProperties(container: unknown, key: Key): unknown {
  const value = isOwn.call(container, key)
    ? (container as Record<Key, unknown>)[key]
    : entryOf(container, key);
  return typeof value === "function" ? undefined : value;
}

function entryOf(map: unknown, key: Key): unknown {
  if (!(map instanceof Map)) return undefined;
  // `m.1` and `m[1]` are one path, whichever type the map's key has.
  const twin = typeof key === "number" ? `${key}` : `${+key}` === key ? +key : key;
  return map.get(map.has(key) ? key : twin);
}

/** A lookup that also reads the getters of a value's class, as ORM models need. */
export function withGetters(container: unknown, key: Key): unknown {
  if (!hasGetter(container, key)) return ownProperties(container, key);
  const value = (container as Record<Key, unknown>)[key];
  return typeof value === "function" ? undefined : value;
}

/** A lookup that takes a key in another letter case when none is spelled exactly so. */
export function ignoreCase(container: unknown, key: Key): unknown {
  const exact = ownProperties(container, key);
  if (exact !== undefined || typeof key === "number") return exact;
  const wanted = key.toLowerCase();
  for (const candidate of keysOf(container)) {
    if (typeof candidate === "string" && candidate.toLowerCase() === wanted) {
      return ownProperties(container, candidate);
    }
  }
  return undefined;
}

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
  if (typeof container === "string" || Array.isArray(container)) return ["length"];
  return Object.keys(container ?? {});
}
