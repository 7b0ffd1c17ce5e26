import { memberOf } from "../types/member.js";
import { admits, type Keep, THERE } from "../types/narrow.js";
import { has, missing, type Type, UNKNOWN } from "../types/shape.js";
import { covers, distinct, union, widen } from "../types/union.js";
import { Facts, type Guard, type Value } from "./facts.js";
import { type Binding, Names, type Slot } from "./names.js";

/** A name whose type still grows after this many rounds of a loop becomes unknown. */
const MAX_ROUNDS = 4;

/** How one branch ended. */
export interface Ending {
  readonly isLive: boolean;
  /** What holds in that branch. */
  readonly guard: Guard;
  readonly facts: ReadonlyMap<number, Type>;
  readonly names: ReadonlyMap<Slot, Binding>;
}

/** The state of a walk through a template, and how branches and loops part and join it. */
export class Flow {
  readonly facts = new Facts();
  readonly names = new Names();
  readonly data: Value;
  /** True in a branch that no fitting data reaches. */
  isDead = false;
  readonly #cases = new WeakMap<Value, readonly { guard: Guard; type: Type }[]>();

  constructor(data: Type) {
    this.data = this.facts.value(data, "$");
  }

  /** Walks a branch under `guard`, then takes back all that it did. Facts count from `since`. */
  branch(guard: Guard, walk?: (isLive: boolean) => void, since?: number): Ending {
    const { types } = this.facts;
    const { bindings } = this.names;
    const [typesMark, namesMark, wasDead] = [types.mark, bindings.mark, this.isDead];
    const isLive = guard();
    if (!isLive) types.undo(typesMark);
    this.isDead ||= !isLive;
    walk?.(isLive);
    const facts = types.changesSince(since ?? typesMark);
    const names = bindings.changesSince(namesMark);
    types.undo(typesMark);
    bindings.undo(namesMark);
    this.isDead = wasDead;
    return { isLive, guard, facts, names };
  }

  /** Goes on after branches of which exactly one was taken. */
  join(endings: readonly Ending[]): void {
    const slots = new Set(endings.flatMap(({ names }) => [...names.keys()]));
    const live = endings.filter((ending) => ending.isLive);
    for (const slot of slots) if (slot.scope.isOpen) this.#joinName(slot, live);
  }

  /** Walks a loop's body until the names that it changes have types that hold for every item. */
  repeat(walk: () => void, restart: () => void): void {
    const { bindings } = this.names;
    for (let round = 1; ; round++) {
      const { names, facts } = this.branch(() => true, walk);
      const changes = [...names]
        .filter(([slot]) => slot.scope.isOpen)
        .map(([slot, { value }]) => ({
          slot,
          before: this.#typeBefore(slot),
          after: this.facts.typeOf(value, facts),
          isPartial: this.names.find(slot.name, slot.scope)?.isPartial,
        }));
      const grown = changes.filter(
        ({ before, after }) => before !== UNKNOWN && !covers(before, after),
      );
      for (const { slot, before, after, isPartial } of grown.length ? grown : changes) {
        const wide =
          round < MAX_ROUNDS ? union([before, round > 1 ? after.map(widen) : after]) : UNKNOWN;
        const type = grown.length || isPartial ? wide : after;
        bindings.set(slot, { value: this.facts.value(type, slot.name), isPartial });
      }
      if (!grown.length) return;
      restart();
    }
  }

  /** The type of a name now. It is there if no branch that left it unset can have run. */
  typeOfName({ value, isPartial }: Binding): Type {
    const { facts } = this;
    const cases = isPartial ? this.#cases.get(value) : undefined;
    if (cases?.every(({ type, guard }) => !has(type, "missing") || !facts.isPossible(guard))) {
      facts.either([() => facts.assume(value, THERE)]);
    }
    return facts.typeOf(value);
  }

  /** What a name gives where nothing has set it. */
  typeInData(name: string, facts?: Ending["facts"]): Type {
    const data = this.facts.typeOf(this.data, facts);
    return distinct(data.flatMap((shape) => memberOf(shape, name) ?? [missing("unset", name)]));
  }

  #joinName(slot: Slot, live: readonly Ending[]): void {
    const before = this.names.find(slot.name, slot.scope);
    let isPartial = false;
    const cases = live.map(({ guard, names, facts }) => {
      const binding = names.get(slot) ?? before;
      isPartial ||= !binding || !!binding.isPartial;
      const type = binding
        ? this.facts.typeOf(binding.value, facts)
        : this.typeInData(slot.name, facts);
      return { guard, type };
    });
    const implies = (keep: Keep): boolean =>
      this.facts.either(cases.filter(({ type }) => admits(keep, type)).map(({ guard }) => guard));
    const value = this.facts.value(union(cases.map(({ type }) => type)), slot.name, implies);
    this.#cases.set(value, cases);
    this.names.bindings.set(slot, { value, isPartial });
  }

  #typeBefore({ name, scope }: Slot): Type {
    const binding = this.names.find(name, scope);
    return binding ? this.facts.typeOf(binding.value) : this.typeInData(name);
  }
}
