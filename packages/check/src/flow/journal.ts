import { charge } from "../budget.js";

/** A map whose changes can be taken back, so that trying a branch copies nothing. */
export class Journal<Key, Value> {
  readonly #values = new Map<Key, Value | undefined>();
  readonly #log: (readonly [Key, Value | undefined])[] = [];

  /** A point to come back to. */
  get mark(): number {
    return this.#log.length;
  }

  get(key: Key): Value | undefined {
    return this.#values.get(key);
  }

  set(key: Key, value: Value): void {
    this.#log.push([key, this.#values.get(key)]);
    this.#values.set(key, value);
  }

  changesSince(mark: number): Map<Key, Value> {
    charge(2 + (this.mark - mark) / 2);
    const changes = new Map<Key, Value>();
    for (const [key] of this.#log.slice(mark)) changes.set(key, this.get(key) as Value);
    return changes;
  }

  undo(mark: number): void {
    for (const [key, value] of this.#log.splice(mark).reverse()) this.#values.set(key, value);
  }
}
