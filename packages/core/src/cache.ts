const MAX_ENTRIES = 500;
const MAX_CHARACTERS = 2 ** 18;

/**
 * Remembers what `compile` made of recent sources. When full it starts over: a hit then costs no
 * bookkeeping, and a hot template is compiled again only once in hundreds of misses.
 */
export function cached<Value>(compile: (source: string) => Value): (source: string) => Value {
  const entries = new Map<string, Value>();
  let characters = 0;
  return (source) => {
    let value = entries.get(source);
    if (value) return value;
    value = compile(source);
    if (source.length > MAX_CHARACTERS) return value;
    characters += source.length;
    if (entries.size >= MAX_ENTRIES || characters > MAX_CHARACTERS) {
      entries.clear();
      characters = source.length;
    }
    entries.set(source, value);
    return value;
  };
}
