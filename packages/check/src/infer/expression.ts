// What an expression needs of the data.
import type {
  Description,
  Engine,
  Expression,
  Key,
  Plugin,
  Step,
  Syntax,
  Vocabulary,
} from "@infill/core";
import { keysIn } from "../analysis/item-path.js";
import { charge } from "../budget.js";
import { indexOf } from "../types/member.js";
import { Need } from "./need.js";

/** What an expression tells of the data. */
export interface Trace {
  /** The value of the data that it gives, or a stand-in that shares that value's items. */
  readonly need?: Need | undefined;
  /** What has to be there for it not to be missing. A number is the length of the list before it. */
  readonly needs: readonly (readonly [Need, length?: number])[];
  /** What is there if it is yes, and if it is no. */
  readonly yes: readonly Need[];
  readonly no: readonly Need[];
}

export const NOTHING: Trace = { needs: [], yes: [], no: [] };

export class Tracer {
  readonly data = new Need();
  names = new Map<string, Trace>();
  /** What the conditions around have tested for. */
  #guarded: readonly Need[] = [];

  constructor(
    readonly engine: Engine,
    public syntax: Syntax,
  ) {}

  ownerOf(kind: keyof Vocabulary, name: string): Plugin | undefined {
    return Object.hasOwn(this.syntax[kind] ?? {}, name)
      ? this.syntax
      : this.engine.vocabulary[kind].get(name)?.owner;
  }

  guarded<Result>(needs: readonly Need[], work: () => Result): Result {
    const before = this.#guarded;
    charge(before.length + needs.length);
    this.#guarded = [...before, ...needs];
    const result = work();
    this.#guarded = before;
    return result;
  }

  /** Notes that a value must not be missing. */
  require(trace: Trace): void {
    for (const [need, length] of this.#unguarded(trace.needs)) {
      if (length) need.minItems = Math.max(need.minItems, length);
      else need.isRequired = true;
    }
  }

  trace(node: Expression): Trace {
    charge(20);
    switch (node.type) {
      case "path": {
        const [first, ...rest] = node.keys;
        const named = node.root ? undefined : this.names.get(`${first}`);
        return (named ? rest : node.keys).reduce(member, named ?? { ...NOTHING, need: this.data });
      }
      case "call": {
        const description = this.ownerOf("transformers", node.name)?.describes?.transformers?.[
          node.name
        ];
        return node.lenient
          ? NOTHING
          : { ...NOTHING, needs: this.#arguments(node.args, description) };
      }
      case "array":
        return { ...NOTHING, needs: this.#arguments(node.items) };
      case "object":
        return { ...NOTHING, needs: this.#arguments(node.entries.map((entry) => entry[1])) };
      case "text":
        for (const part of node.parts)
          if (typeof part !== "string") this.require(this.trace(part.expression));
        return NOTHING;
      case "chain":
        return node.steps.reduce(
          (before, step) => this.#step(before, step),
          this.trace(node.operand),
        );
      default:
        return NOTHING;
    }
  }

  #unguarded(needs: Trace["needs"]): Trace["needs"] {
    charge(needs.length * (1 + this.#guarded.length));
    return needs.filter(([need, length = 0]) => length > 1 || !this.#guarded.includes(need));
  }

  #under(guards: readonly Need[], node: Expression): Trace {
    return this.guarded(guards, () => {
      const trace = this.trace(node);
      return { ...trace, needs: this.#unguarded(trace.needs) };
    });
  }

  #arguments(args: readonly Expression[], description?: Description): Trace["needs"] {
    return args.flatMap((arg, index) => {
      const { need, needs } = this.trace(arg);
      need?.takes(description?.args?.[index]?.takes);
      return needs;
    });
  }

  #step(before: Trace, step: Step): Trace {
    charge(10 + before.needs.length + before.yes.length + before.no.length);
    switch (step.type) {
      case "key": {
        if (step.key.type === "literal") return member(before, `${step.key.value}`);
        if (before.need) before.need.isRecord = true;
        return {
          ...NOTHING,
          need: before.need?.items,
          needs: [...before.needs, ...this.trace(step.key).needs],
        };
      }
      case "filter":
        return this.#filter(before, step);
      case "fallback":
        return { ...NOTHING, need: before.need, needs: this.trace(step.operand).needs };
      case "choice": {
        const [yes, no] = [this.#under(before.yes, step.yes), this.#under(before.no, step.no)];
        return { ...NOTHING, need: yes.need ?? no.need, needs: [...yes.needs, ...no.needs] };
      }
      case "remember":
        this.names.set(step.name, before);
        return before;
      case "operator":
        return this.#operator(before, step);
    }
  }

  #filter(input: Trace, { name, args }: Step & { type: "filter" }): Trace {
    const description = this.ownerOf("filters", name)?.describes?.filters?.[name] ?? {};
    const { gives, means } = description;
    const { need } = input;
    need?.takes(description.input);
    const needs = [...input.needs, ...this.#arguments(args, description)];
    const trace = { needs, yes: input.yes, no: [] };
    if (!need) return trace;
    const path = args[description.args?.findIndex(({ isPath }) => isPath) ?? -1];
    const keys =
      path?.type === "literal" && typeof path.value === "string" ? keysIn(path.value) : [];
    const atPath = (): Trace => keys.reduce(member, { ...NOTHING, need: need.items });
    if (keys.length || description.items) atPath().need?.takes(description.items);
    if (
      gives === "input" ||
      (typeof gives === "object" && "list" in gives && gives.list === "item")
    ) {
      return { ...trace, need };
    }
    if (gives === "some-item") {
      need.takes(["list"]);
      return { ...trace, need: need.items, needs: [...needs, [need, 1]] };
    }
    if (means === "length" || !keys.length || typeof gives !== "object" || !("list" in gives))
      return trace;
    this.require(atPath());
    return { ...trace, need: standIn(gives.list, need, atPath().need) };
  }

  #operator(left: Trace, { name, operand }: Step & { type: "operator" }): Trace {
    const operation = this.ownerOf("operators", name)?.operators?.[name]?.[
      operand ? "infix" : "prefix"
    ];
    const means = operation?.means;
    if (means === "not") return { needs: [], yes: left.no, no: left.yes };
    const guards = means === "and" ? left.yes : means === "or" ? left.no : [];
    const right = operand ? this.#under(guards, operand) : NOTHING;
    if (means === "and") return { needs: [], yes: [...left.yes, ...right.yes], no: [] };
    if (means === "or") return { needs: [], yes: [], no: [...left.no, ...right.no] };
    left.need?.takes(operation?.input);
    right.need?.takes(operation?.args?.[0]?.takes);
    const sides = [...left.needs, ...right.needs];
    const there = sides.map(([need]) => need);
    if (!operation?.lenient) return { needs: sides, yes: there, no: [] };

    const value = operand?.type === "literal" ? operand.value : undefined;
    if (means === "equal" || means === "unequal") {
      if (value === undefined) return NOTHING;
      const isThereIfYes = (means === "equal") === (value !== null);
      return { needs: [], yes: isThereIfYes ? there : [], no: isThereIfYes ? [] : there };
    }
    if (means === "in") right.need?.takes(["list", "string"]);
    else if (means && typeof value === "number") left.need?.takes(["number"]);
    else if (means && typeof value === "string") left.need?.takes(["string"]);
    return { needs: [], yes: means ? there : [], no: [] };
  }
}

function member(owner: Trace, key: Key): Trace {
  const { need } = owner;
  charge(10 + owner.needs.length);
  if (!need) return { ...NOTHING, needs: owner.needs };
  if (key === "length") {
    need.takes(["list", "string"]);
    return { ...NOTHING, needs: owner.needs, yes: owner.yes };
  }
  const index = indexOf(key);
  if (index !== undefined) {
    need.takes(["list"]);
    return {
      need: need.items,
      needs: [...owner.needs, [need, index + 1]],
      yes: [...owner.yes, need],
      no: [],
    };
  }
  const field = need.field(`${key}`);
  return { need: field, needs: [...owner.needs, [field]], yes: [...owner.yes, field], no: [] };
}

/** A list that is not in the data, but whose items lead back to it. */
function standIn(item: Description["gives"], input: Need, atPath: Need | undefined): Need {
  const needOf = (result: Description["gives"]): Need => {
    if (result === "item") return input.items;
    if (result === "at-path" && atPath) return atPath;
    if (typeof result !== "object") return new Need();
    if ("list" in result) return new Need(needOf(result.list));
    const object = new Need();
    for (const [key, own] of "object" in result ? Object.entries(result.object) : [])
      object.fields.set(key, needOf(own));
    return object;
  };
  return new Need(needOf(item));
}
