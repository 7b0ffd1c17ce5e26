import { type Engine, walk } from "@infill/core";
import type { Text } from "./tree.js";

/** A name with its value, or alone if only a render could tell the value. */
export type Binding = string | readonly [name: string, value: unknown];

/** The aliases and remembered names in reach at some point of a template. */
export class Names {
  readonly #bindings = new Map<string, Binding>();

  constructor(readonly outer?: Names) {}

  set(name: string, value?: unknown): void {
    this.#bindings.set(name, value === undefined ? name : [name, value]);
  }

  /** All that are in reach. Of two with one name, the later counts. */
  all(): Binding[] {
    return [...(this.outer?.all() ?? []), ...this.#bindings.values()];
  }

  /** Notes what a string's blocks set, which may outlive the loop or the condition around it. */
  addSetBy({ tokens }: Text, { vocabulary }: Engine): void {
    for (const { expression } of tokens) {
      walk(expression, (node) => {
        if (node.type !== "block" || !vocabulary.blocks.get(node.name)?.value.sets) return;
        for (let names: Names | undefined = this; names; names = names.outer) {
          names.set(node.branches[0].label as string);
        }
      });
    }
  }

  find(name: string): Binding | undefined {
    return this.#bindings.get(name) ?? this.outer?.find(name);
  }
}
