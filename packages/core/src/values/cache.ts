const MAX_ENTRIES = 500;
const MAX_CHARACTERS = 2 ** 18;
/** Hashing a longer source takes more time than parsing it, so it is filed under its length. */
const MAX_HASHED = 300;
/** Keeping what is used once only burdens the collector, and a hot source soon has its turn. */
const KEEP_ONE_IN = 31;

/**
 * Remembers what `compile` made of recent sources. When full it starts over, so a hit costs no
 * bookkeeping. A value that is no longer current is made anew.
 */
export function cached<Value>(
  compile: (source: string) => Value,
  isCurrent?: (value: Value) => boolean,
): (source: string) => Value {
  const entries = new Map<string | number, [source: string, value: Value]>();
  let characters = 0;
  let misses = 0;
  return (source) => {
    const key = source?.length > MAX_HASHED ? source.length : source;
    const entry = entries.get(key);
    if (entry && entry[0] === source) {
      if (isCurrent?.(entry[1]) === false) entry[1] = compile(source);
      return entry[1];
    }
    const value = compile(source);
    if (misses++ % KEEP_ONE_IN || source.length > MAX_CHARACTERS) return value;
    characters += source.length;
    if (entries.size >= MAX_ENTRIES || characters > MAX_CHARACTERS) {
      entries.clear();
      characters = source.length;
    }
    entries.set(key, [source, value]);
    return value;
  };
}
