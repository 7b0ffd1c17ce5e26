import { ownMember } from "../shared/javascript.js";

/** The shared cache starts over beyond this many keys, so that it cannot fill the memory. */
const MAX_SHARED_KEYS = 100_000;

/** One key of a path: up to the next dot or bracket, or whatever a pair of brackets holds. */
const KEY = /\[([^.[\]]*)\]?|[^.[]+|(?<=^|\.)(?=\.|$)/g;

interface Found {
  readonly value: unknown;
  next?: Map<string, Found>;
}

/** Follows paths through data, and remembers what it found at each step. */
export class ValueCache {
  readonly #first = new Map<string, Found>();
  #size = 0;

  get size(): number {
    return this.#size;
  }

  /** A function on the way is called, and stands for what it returns. */
  find(values: unknown, path: string): unknown {
    let found: Found = { value: values, next: this.#first };
    for (const { 0: written, 1: bracketed, index } of path.matchAll(KEY)) {
      if (bracketed === "") continue;
      const key = bracketed ?? written;
      const owner = found.value;
      found.next ??= new Map();
      let next = found.next.get(key);
      if (!next) {
        const member = ownMember(owner, key);
        const value =
          typeof member === "function"
            ? member.call(owner, key, path.slice(0, index + written.length), path)
            : member;
        next = { value };
        found.next.set(key, next);
        this.#size++;
      }
      if (next.value === undefined) return undefined;
      found = next;
    }
    return found.value;
  }
}

let shared: ValueCache | undefined;

/** The cache of `findValueByPath` and of `cache: true`. */
export function sharedCache(): ValueCache {
  if (!shared || shared.size > MAX_SHARED_KEYS) shared = new ValueCache();
  return shared;
}

/** Forgets the values that `findValueByPath` and `cache: true` have kept. */
export function clearCache(): void {
  shared = undefined;
}
