// What a lookup or a loop finds in a shape.
import type { Key } from "@infill/core";
import { charge } from "../budget.js";
import {
  type Field,
  has,
  type ListShape,
  literal,
  MISSING,
  NEVER,
  type Range,
  type Shape,
  STRING,
  type Type,
  UNKNOWN,
  without,
} from "./shape.js";
import { distinct, union } from "./union.js";

/** What a shape has under a key, or `undefined` if it never has that key. */
export function memberOf(shape: Shape, key: Key): Type | undefined {
  charge(2);
  if (shape.kind === "unknown") return UNKNOWN;
  if (shape.kind === "object") {
    const known = shape.known?.get(`${key}`);
    if (known) return known;
    const field = shape.fields.get(`${key}`);
    if (field) return typeOfField(field);
    const rest = shape.isIncomplete ? UNKNOWN : shape.rest?.();
    return !rest || has(rest, "unknown") ? rest : [...rest, ...MISSING];
  }
  if (shape.kind !== "list" && shape.kind !== "string") return undefined;
  if (key === "length") return [lengthOf(shape)];
  const index = indexOf(key);
  if (index === undefined) return undefined;
  if (index >= (shape.max ?? Infinity)) return MISSING;
  const item = shape.kind === "list" ? itemAt(shape, index) : STRING;
  if (index < (shape.min ?? 0)) return item;
  return shape.kind === "list" && shape.known?.has(`${index}`) ? item : [...item, ...MISSING];
}

/** What a path leads to. Where it breaks off, that is missing. */
export function follow(type: Type, keys: readonly Key[]): Type {
  let found = type;
  for (const key of keys) found = union(found.map((shape) => memberOf(shape, key) ?? MISSING));
  return found;
}

export function typeOfField({ type, isRequired }: Field): Type {
  return isRequired ? type() : [...type(), ...MISSING];
}

export function lengthOf({ min = 0, max }: Range): Shape {
  return { kind: "number", isInteger: true, min, max };
}

export function indexOf(key: Key): number | undefined {
  return /^(?:0|[1-9]\d*)$/.test(`${key}`) ? Number(key) : undefined;
}

function itemAt(list: ListShape, index: number): Type {
  const known = list.known?.get(`${index}`);
  if (known) return known;
  return (list.tuple?.[index] ?? list.items)();
}

/** The items of lists, the values of objects and the characters of texts. */
export function itemsOf(type: Type): Type {
  return union(type.map(itemsOfShape));
}

function itemsOfShape(shape: Shape): Type {
  switch (shape.kind) {
    case "unknown":
      return UNKNOWN;
    case "string":
      return [{ kind: "string", min: 1 }];
    case "list":
      return union([...(shape.tuple ?? []), shape.items].map((item) => item()));
    case "object": {
      charge(shape.fields.size * 4);
      const values = [...shape.fields.values()].map((field) => field.type());
      return without(union([...values, shape.rest?.() ?? NEVER]), "missing");
    }
    default:
      return NEVER;
  }
}

/** The keys of objects and the positions in lists, marked as those of `owner`. */
export function keysOf(type: Type, owner: string): Type {
  const keysOfShape = (shape: Shape): Type => {
    if (shape.kind === "unknown") return UNKNOWN;
    if (shape.kind === "list") return [{ kind: "number", isInteger: true, min: 0, keyOf: owner }];
    if (shape.kind !== "object") return NEVER;
    if (shape.rest) return [{ kind: "string", keyOf: owner }];
    return [...shape.fields.keys()].map((key) => ({ ...literal(key, true), keyOf: owner }));
  };
  return distinct(type.flatMap(keysOfShape));
}

/** Whether every list or text of a type has an item. */
export function isFilled(type: Type): boolean {
  return type.every((shape) => {
    charge(shape.kind === "object" ? shape.fields.size : 1);
    if (shape.kind === "list" || shape.kind === "string") return !!shape.min;
    return shape.kind !== "object" || [...shape.fields.values()].some((it) => it.isRequired);
  });
}

/** The names that may follow a dot. */
export function namesIn(type: Type): string[] {
  const names = type.flatMap((shape) => {
    if (shape.kind === "object") return [...shape.fields.keys()];
    return shape.kind === "list" || shape.kind === "string" ? ["length"] : [];
  });
  charge(names.length * 2);
  return [...new Set(names)];
}
