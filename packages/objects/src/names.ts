/** A name with its value, or alone if only a render could tell the value. */
export type Binding = string | readonly [name: string, value: unknown];

/** The aliases and remembered names in reach at some point of a template. */
export class Names {
  readonly #bindings = new Map<string, Binding>();

  constructor(readonly outer?: Names) {}

  set(name: string, value?: unknown): void {
    this.#bindings.set(name, value === undefined ? name : [name, value]);
  }

  find(name: string): Binding | undefined {
    return this.#bindings.get(name) ?? this.outer?.find(name);
  }
}
