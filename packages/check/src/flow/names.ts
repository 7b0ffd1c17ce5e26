import type { Level } from "@infill/core";
import { charge } from "../budget.js";
import type { Value } from "./facts.js";
import { Journal } from "./journal.js";

/** One name in one scope. */
export interface Slot {
  readonly name: string;
  readonly scope: Scope;
}

interface Scope {
  readonly level: Level;
  readonly outer: Scope | undefined;
  readonly slots: Map<string, Slot>;
  isOpen: boolean;
}

export interface Binding {
  readonly value: Value;
  readonly summary?: string | undefined;
  /** Only some of the branches before have set it. */
  readonly isPartial?: boolean | undefined;
}

/** The names in reach. They begin and end as they do in a render. */
export class Names {
  readonly bindings = new Journal<Slot, Binding>();
  #scope: Scope = { level: "template", outer: undefined, slots: new Map(), isOpen: true };

  inside<Result>(level: Level, work: () => Result): Result {
    const outer = this.#scope;
    const scope: Scope = { level, outer, slots: new Map(), isOpen: true };
    this.#scope = scope;
    const result = work();
    scope.isOpen = false;
    this.#scope = outer;
    return result;
  }

  find(name: string, from: Scope | undefined = this.#scope): Binding | undefined {
    for (let scope: Scope | undefined = from; scope; scope = scope.outer) {
      charge(1);
      const binding = this.#bindingIn(scope, name);
      if (binding) return binding;
    }
    return undefined;
  }

  /** Innermost first. */
  list(): string[] {
    const names = new Set<string>();
    for (let scope: Scope | undefined = this.#scope; scope; scope = scope.outer) {
      charge(scope.slots.size * 2);
      for (const name of scope.slots.keys()) if (this.#bindingIn(scope, name)) names.add(name);
    }
    return [...names];
  }

  /** Makes a name that ends with this scope. */
  bind(name: string, binding: Binding, scope = this.#scope): void {
    const slot = scope.slots.get(name) ?? { name, scope };
    scope.slots.set(name, slot);
    this.bindings.set(slot, binding);
  }

  /** Changes a name where it was made. A new one is made in the nearest item or template. */
  set(name: string, binding: Binding): void {
    const isKnown = !!this.find(name);
    const endsHere = (scope: Scope): boolean =>
      scope.level === "template" ||
      (isKnown ? !!this.#bindingIn(scope, name) : scope.level === "item");
    let scope = this.#scope;
    while (scope.outer && !endsHere(scope)) scope = scope.outer;
    this.bind(name, binding, scope);
  }

  #bindingIn(scope: Scope, name: string): Binding | undefined {
    const slot = scope.slots.get(name);
    return slot && this.bindings.get(slot);
  }
}
