import type { ValueKind } from "@infill/core";
import { charge } from "../budget.js";

/** A JSON Schema, as plain data. */
export type JsonSchema = Record<string, unknown>;

const TYPES: Readonly<Record<ValueKind, readonly string[] | undefined>> = {
  any: undefined,
  text: ["string", "number", "boolean"],
  string: ["string"],
  number: ["number"],
  integer: ["integer"],
  boolean: ["boolean"],
  date: ["string", "number"],
  list: ["array"],
  object: ["object"],
  null: [],
};

/** What a template needs of one value in the data. */
export class Need {
  readonly fields = new Map<string, Need>();
  #items: Need | undefined;
  /** The JSON types that all of its uses take, if any use cares. */
  #types: readonly string[] | undefined;
  #isDate = false;
  isRequired = false;
  /** Its items are read by keys that the data gives. */
  isRecord = false;
  minItems = 0;

  constructor(items?: Need) {
    this.#items = items;
  }

  field(name: string): Need {
    const need = this.fields.get(name) ?? new Need();
    this.fields.set(name, need);
    return need;
  }

  get items(): Need {
    this.#items ??= new Need();
    return this.#items;
  }

  /** Notes a use. One that nothing could meet along with the earlier ones is left to a check. */
  takes(kinds: readonly ValueKind[] | undefined): void {
    if (!kinds || kinds.includes("any")) return;
    const types = [...new Set(kinds.flatMap((kind) => TYPES[kind] ?? []))];
    const fits = (type: string, all: readonly string[]): boolean =>
      all.includes(type) || (type === "integer" && all.includes("number"));
    const before = this.#types ?? types;
    const shared = [...new Set([...before, ...types])].filter(
      (type) => fits(type, before) && fits(type, types),
    );
    if (shared.length) this.#types = shared;
    this.#isDate ||= kinds.includes("date") && !kinds.includes("string");
  }

  toSchema(): JsonSchema {
    charge(20);
    const types = this.#types;
    const isList = types
      ? types.includes("array") && (!this.fields.size || types.length === 1)
      : false;
    if (isList && !this.isRecord && (this.#items || !types?.includes("string"))) {
      const minItems = this.minItems ? { minItems: this.minItems } : undefined;
      return { type: "array", items: this.#items?.toSchema() ?? {}, ...minItems };
    }
    if (this.fields.size || this.isRecord) return this.#toObject();
    if (this.#isDate && types?.includes("string")) return { type: "string", format: "date-time" };
    return types ? { type: types.length > 1 ? types : types[0] } : {};
  }

  #toObject(): JsonSchema {
    const fields = [...this.fields];
    const required = fields.filter(([, need]) => need.isRequired).map(([name]) => name);
    return {
      type: "object",
      properties: Object.fromEntries(fields.map(([name, need]) => [name, need.toSchema()])),
      ...(required.length && { required }),
      ...(this.isRecord && { additionalProperties: this.#items?.toSchema() ?? true }),
    };
  }
}
