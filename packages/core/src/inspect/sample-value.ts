import type { Miss } from "../explain/missing-value.js";
import { InfillError } from "../model/error.js";
import type { Scope } from "../model/scope.js";
import type { Syntax } from "../model/syntax.js";
import type { Expression, Key, Step } from "../model/tree.js";
import { findDefinition } from "../model/vocabulary.js";
import { rememberedIn, tokensIn } from "../model/walk.js";
import { Names } from "../render/names.js";
import { isYes } from "../values/kinds.js";
import { isThenable } from "../values/promises.js";

/** A value that only a transformer, a filter or a promise could tell. */
export const UNKNOWN = Symbol("unknown");

/** Evaluates expressions on sample data, without running a transformer or a filter. */
export class SampleEvaluator {
  names = new Names();
  /** What the last expression could not do without. */
  misses: Miss[] = [];
  /** True once a plugin has been called that may remember any name. */
  #anyNameMayExist = false;

  constructor(
    readonly scope: Scope,
    readonly syntax: Syntax,
  ) {}

  evaluate(node: Expression): unknown {
    this.misses = [];
    return this.#value(node);
  }

  /** What `work` gives, or `UNKNOWN` if it refuses its values. */
  attempt(work: () => unknown): unknown {
    try {
      return work();
    } catch (error) {
      if (error instanceof InfillError && error.code === "limit") throw error;
      return UNKNOWN;
    }
  }

  #value(node: Expression): unknown {
    switch (node.type) {
      case "literal":
        return node.value;
      case "path":
        return this.#path(node);
      case "call": {
        const result = node.lenient ? this.#skip(node) : this.#all(node.args) && UNKNOWN;
        const { vocabulary } = this.scope.engine;
        const owner = findDefinition("transformers", node.name, this.syntax, vocabulary)?.owner;
        this.#anyNameMayExist ||= !!owner?.remembers;
        return result;
      }
      case "array": {
        const items = this.#all(node.items);
        // Only loops and operators have a use for a list's items.
        const { blocks, operators } = this.scope.engine.vocabulary;
        const isKnown = blocks.size + operators.size > 0 && !items?.includes(UNKNOWN);
        return isKnown ? items : items && UNKNOWN;
      }
      case "object":
        return this.#all(node.entries.map((entry) => entry[1])) && UNKNOWN;
      case "text":
        for (const token of tokensIn(node.parts)) this.#value(token.expression);
        return UNKNOWN;
      case "chain": {
        const before = this.misses.length;
        const first = this.#value(node.operand);
        return node.steps.reduce((value, step) => this.#step(value, step, before), first);
      }
      case "block":
        return UNKNOWN;
    }
  }

  #path({ keys, root }: Expression & { type: "path" }): unknown {
    const { data } = this.scope;
    const name = keys[0] as string;
    const named = root ? undefined : this.names.entries.get(name);
    if (named?.miss) this.misses.push(named.miss);
    if (named) return named.miss ? undefined : this.#follow(named.value, keys, 1, "path");
    if (!root && this.#anyNameMayExist && this.#read(data, name) === undefined) return UNKNOWN;
    return this.#follow(data, keys, 0, "path");
  }

  #step(value: unknown, step: Step, missesBefore: number): unknown {
    switch (step.type) {
      case "key": {
        const key = this.#value(step.key);
        if (value === undefined || key === undefined) return undefined;
        if (key === UNKNOWN) return UNKNOWN;
        if (typeof key === "object") return this.#follow(null, [""], 0, "computed");
        const kind = step.key.type === "literal" ? "field" : "computed";
        return this.#follow(value, [typeof key === "number" ? key : String(key)], 0, kind);
      }
      case "filter": {
        if (value === null) return value;
        const args = this.#all(step.args);
        return value === undefined ? value : args && UNKNOWN;
      }
      case "remember":
        // A name whose value is missing has been reported once, where it was remembered.
        this.names.bind(step.name, value === undefined ? UNKNOWN : value);
        return value;
      case "operator":
        return this.#operate(value, step, missesBefore);
      default:
        this.misses.length = missesBefore;
        if (value === UNKNOWN) return this.#skip(step);
        if (step.type === "fallback") return value ?? this.#value(step.operand);
        return this.#value(isYes(value) ? step.yes : step.no);
    }
  }

  #operate(left: unknown, step: Step & { type: "operator" }, missesBefore: number): unknown {
    const { name, operand } = step;
    const operator = findDefinition("operators", name, this.syntax, this.scope.engine.vocabulary);
    const operation = operator?.value[operand ? "infix" : "prefix"];
    if (!operation) return this.#skip(step);
    const settled = left === UNKNOWN ? undefined : operation.settle?.(left);
    const sides = operand && settled === undefined ? [left, this.#value(operand)] : [left];
    // A lenient operator sees the rest of a list that has a missing item.
    if (operation.lenient && operand?.type === "array") sides[1] ??= UNKNOWN;
    if (operation.lenient) {
      this.misses.length = missesBefore;
    } else if (sides.includes(undefined)) {
      return undefined;
    } else if (sides.includes(null)) {
      this.misses.push({ container: null, keys: [name], index: 0, kind: "null" });
      return undefined;
    }
    if (sides.includes(UNKNOWN)) return UNKNOWN;
    return settled ?? this.attempt(() => operation.run(left, sides[1], this.scope));
  }

  /** The values, or `undefined` if one is missing. */
  #all(nodes: readonly Expression[]): unknown[] | undefined {
    const values = nodes.map((node) => this.#value(node));
    return values.includes(undefined) ? undefined : values;
  }

  /** Passes over what may or may not be needed, noting the names that it could remember. */
  #skip(node: Expression | Step): unknown {
    for (const name of rememberedIn(node)) this.names.bind(name, UNKNOWN);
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
        this.misses.push({ container, keys, index, kind });
        return value;
      }
    }
  }

  #read(container: unknown, key: Key): unknown {
    const { lookup } = this.scope.engine.settings;
    return container === null || container === undefined ? undefined : lookup(container, key);
  }
}
