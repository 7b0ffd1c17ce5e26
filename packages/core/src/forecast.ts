import { findDefinition } from "./define.js";
import { walk } from "./inspect.js";
import type { Miss } from "./miss.js";
import type { Config } from "./options.js";
import type { Syntax } from "./syntax.js";
import type { Expression, Key, Step, Token } from "./tree.js";
import { isThenable, isYes } from "./values.js";

/** A value that only a plugin or a promise could tell. */
const UNKNOWN = Symbol("unknown");

/** Works out, without running a plugin, which paths a render would miss. */
export class Forecast {
  readonly names = new Map<string, unknown>();
  #misses: Miss[] = [];
  /** True once a plugin has been called that may remember any name. */
  #anyNameMayExist = false;

  constructor(
    readonly config: Config,
    readonly syntax: Syntax,
    readonly data: unknown,
    remembered: Iterable<string | readonly [string, unknown]> = [],
  ) {
    for (const entry of remembered) {
      if (typeof entry === "string") this.names.set(entry, UNKNOWN);
      else this.names.set(...entry);
    }
  }

  missesOf(token: Token): Miss[] {
    this.#misses = [];
    this.#value(token.expression);
    return this.#misses;
  }

  #value(node: Expression): unknown {
    switch (node.type) {
      case "literal":
        return node.value;
      case "path": {
        const name = node.keys[0] as string;
        if (node.root) return this.#follow(this.data, node.keys, 0, "path");
        if (this.names.has(name)) return this.#follow(this.names.get(name), node.keys, 1, "path");
        if (this.#anyNameMayExist && this.#read(this.data, name) === undefined) return UNKNOWN;
        return this.#follow(this.data, node.keys, 0, "path");
      }
      case "call": {
        const result = node.lenient ? this.#skip(node) : this.#all(node.args);
        this.#anyNameMayExist ||= !!findDefinition(
          "transformer",
          node.name,
          this.syntax,
          this.config,
        )?.owner.remembers;
        return result;
      }
      case "array":
        return this.#all(node.items);
      case "object":
        return this.#all(node.entries.map((entry) => entry[1]));
      case "text":
        for (const part of node.parts) if (typeof part !== "string") this.#value(part.expression);
        return UNKNOWN;
      case "chain": {
        const before = this.#misses.length;
        const first = this.#value(node.operand);
        return node.steps.reduce((value, step) => this.#step(value, step, before), first);
      }
    }
  }

  #step(value: unknown, step: Step, missesBefore: number): unknown {
    switch (step.type) {
      case "key": {
        const key = this.#value(step.key);
        if (value === undefined || key === undefined) return undefined;
        if (key === UNKNOWN) return UNKNOWN;
        if (typeof key === "object") return this.#follow(null, [""], 0, "computed");
        return this.#follow(
          value,
          [typeof key === "number" ? key : String(key)],
          0,
          step.key.type === "literal" ? "field" : "computed",
        );
      }
      case "filter": {
        if (value === null) return value;
        const result = this.#all(step.args);
        return value === undefined ? value : result;
      }
      case "remember":
        // A name whose value is missing has been reported once, where it was remembered.
        this.names.set(step.name, value === undefined ? UNKNOWN : value);
        return value;
      default:
        this.#misses.length = missesBefore;
        if (value === UNKNOWN) return this.#skip(step);
        if (step.type === "fallback") return value ?? this.#value(step.operand);
        return this.#value(isYes(value) ? step.yes : step.no);
    }
  }

  #all(nodes: readonly Expression[]): unknown {
    return nodes.map((node) => this.#value(node)).includes(undefined) ? undefined : UNKNOWN;
  }

  /** Passes over what may or may not be needed, noting the names that it could remember. */
  #skip(node: Expression | Step): unknown {
    walk(node, (inner) => inner.type === "remember" && this.names.set(inner.name, UNKNOWN));
    return UNKNOWN;
  }

  #follow(start: unknown, keys: readonly Key[], from: number, kind: Miss["kind"]): unknown {
    let value = start;
    for (let index = from; ; index++) {
      if (value === UNKNOWN || isThenable(value)) return UNKNOWN;
      if (index === keys.length) return value;
      const container = value;
      value = this.#read(container, keys[index] as Key);
      if (value === undefined) {
        this.#misses.push({ container, keys, index, kind });
        return value;
      }
    }
  }

  #read(container: unknown, key: Key): unknown {
    return container === null ? undefined : this.config.lookup(container, key);
  }
}
