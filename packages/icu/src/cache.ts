const MAX_ENTRIES = 200;

/** Keeps what is slow to make, as Intl's objects are. When full it starts over. */
export class Cache<Value> extends Map<string, Value> {
  keep(key: string, value: Value): Value {
    if (this.size >= MAX_ENTRIES) this.clear();
    this.set(key, value);
    return value;
  }
}

/** What a render pays for making an Intl object, and for calling one. */
export const STEPS = { make: 1000, use: 15 } as const;
