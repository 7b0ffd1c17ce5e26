// Values, and what conditions have proved of them at some point of a template.
import type { Key } from "@infill/core";
import { charge } from "../budget.js";
import { follow } from "../types/member.js";
import { at, type Keep, narrow } from "../types/narrow.js";
import type { Type } from "../types/shape.js";
import { union } from "../types/union.js";
import { Journal } from "./journal.js";

/** How many links of "this implies that" one condition is followed through. */
const MAX_IMPLICATIONS = 200;

/** Takes something as true from here on. It gives false if that cannot be. */
export type Guard = () => boolean;

/** The data, or something that was computed. It never changes: only what is known of it does. */
export interface Cell {
  readonly id: number;
  /** Its type before any condition. */
  readonly type: Type;
  /** Takes as true what follows for the values that it was computed from. */
  readonly implies?: ((keep: Keep) => boolean) | undefined;
}

/** A cell or a member of one, as an expression gave it. */
export interface Value {
  readonly cell: Cell;
  readonly keys: readonly Key[];
  /** Its type where it was evaluated. */
  readonly type: Type;
  /** What to call it in a message. */
  readonly label: string;
}

export class Facts {
  readonly types = new Journal<number, Type>();
  readonly #ids = new Map<string, number>();
  #count = 0;
  #depth = 0;
  #fuel = 0;

  /** A new value. Two with one `recipe` are the same, so a test of one holds for the other. */
  value(type: Type, label: string, implies?: Cell["implies"], recipe?: string): Value {
    charge(10);
    const id = (recipe !== undefined && this.#ids.get(recipe)) || ++this.#count;
    if (recipe !== undefined) this.#ids.set(recipe, id);
    return { cell: { id, type, implies }, keys: [], type: this.types.get(id) ?? type, label };
  }

  /** The type of a value now, or with the facts that a branch ended with. */
  typeOf({ cell, keys }: Value, ending?: ReadonlyMap<number, Type>): Type {
    return follow(ending?.get(cell.id) ?? this.types.get(cell.id) ?? cell.type, keys);
  }

  /** Takes as true that a value passes a test. It gives false if it cannot. */
  assume({ cell, keys }: Value, test: Keep): boolean {
    charge(10 + keys.length * 2);
    const keep = at(keys, test);
    const before = this.types.get(cell.id) ?? cell.type;
    const after = narrow(before, keep);
    if (!after.length) return false;
    if (after !== before) this.types.set(cell.id, after);
    if (!this.#depth) this.#fuel = MAX_IMPLICATIONS;
    if (!cell.implies || this.#fuel-- <= 0) return true;
    this.#depth++;
    const isPossible = cell.implies(keep);
    this.#depth--;
    return isPossible;
  }

  /** Takes as true that at least one of `ways` is. */
  either(ways: readonly Guard[]): boolean {
    const { mark } = this.types;
    const endings: Map<number, Type>[] = [];
    for (const way of ways) {
      if (way()) endings.push(this.types.changesSince(mark));
      this.types.undo(mark);
    }
    for (const id of endings[0]?.keys() ?? []) {
      const types = endings.map((ending) => ending.get(id));
      if (types.every((type) => type !== undefined)) this.types.set(id, union(types));
    }
    return endings.length > 0;
  }

  isPossible(guard: Guard): boolean {
    const { mark } = this.types;
    const isPossible = guard();
    this.types.undo(mark);
    return isPossible;
  }
}

/** Equal for two values that are sure to be the same. */
export function signatureOf({ cell, keys }: Value): string {
  return keys.length ? cell.id + JSON.stringify(keys.map(String)) : `${cell.id}`;
}

/** The type of a value, whatever conditions stand around it. */
export function declaredTypeOf({ cell, keys }: Value): Type {
  return follow(cell.type, keys);
}
