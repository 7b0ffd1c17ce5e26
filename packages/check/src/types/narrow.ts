// What is left of a type once a condition is known to hold.
import type { Key } from "@infill/core";
import { charge } from "../budget.js";
import { indexOf, memberOf } from "./member.js";
import { has, isAbsent, literal, MISSING, type Range, type Shape, type Type } from "./shape.js";

/** Gives the part of a shape that passes a test. An unknown shape passes every test. */
export type Keep = (shape: Shape) => Shape | undefined;

export function narrow(type: Type, keep: Keep): Type {
  charge(type.length * 2);
  const kept: Shape[] = [];
  let isSame = true;
  for (const shape of type) {
    const part = shape.kind === "unknown" ? shape : keep(shape);
    if (part) kept.push(part);
    isSame &&= part === shape;
  }
  return isSame ? type : kept;
}

export function admits(keep: Keep, type: Type): boolean {
  return narrow(type, keep).length > 0;
}

export function both(first: Keep, second: Keep): Keep {
  return (shape) => {
    const part = first(shape);
    return part && second(part);
  };
}

export const THERE: Keep = (shape) => (shape.kind === "missing" ? undefined : shape);
export const PRESENT: Keep = (shape) => (isAbsent(shape) ? undefined : shape);
export const ABSENT: Keep = (shape) => (isAbsent(shape) ? shape : undefined);

/** Has an item, as far as a loop can tell. */
export const FILLED: Keep = (shape) => {
  if (shape.kind === "list" || shape.kind === "string") return within(shape, { min: 1 });
  return PRESENT(shape);
};

export const EMPTY: Keep = (shape) =>
  shape.kind === "list" || shape.kind === "string" ? within(shape, { max: 0 }) : shape;

export const YES: Keep = (shape) => {
  if (shape.kind === "boolean") return shape.value ? shape : undefined;
  return shape.kind === "number" ? besides(shape, 0) : FILLED(shape);
};

export const NO: Keep = (shape) => {
  if (shape.kind === "boolean") return shape.value ? undefined : shape;
  if (shape.kind === "number") return within(shape, { min: 0, max: 0 }) && literal(0);
  return shape.kind === "object" || shape.kind === "date" ? undefined : EMPTY(shape);
};

/** The part of a number, or of a list or a text by its length, that lies in a range. */
export function within(shape: Shape & Range, range: Range): Shape | undefined {
  const { min: low = shape.kind === "number" ? -Infinity : 0, max: high = Infinity } = shape;
  const min = Math.max(low, range.min ?? low);
  const max = Math.min(high, range.max ?? high);
  if (min > max || (min === 0 && max === 0 && "isNonZero" in shape)) return undefined;
  if (min === low && max === high) return shape;
  const base = shape.kind === "list" ? { base: shape.base ?? shape } : undefined;
  return { ...shape, ...base, min, max } as Shape;
}

/** A number other than `value`. */
export function besides(shape: Shape & { kind: "number" }, value: number): Shape | undefined {
  if (shape.min === value && shape.max === value) return undefined;
  if (shape.isInteger && shape.min === value) return within(shape, { min: value + 1 });
  const mayBeZero = !shape.isNonZero && (shape.min ?? 0) <= 0 && (shape.max ?? 0) >= 0;
  return value === 0 && mayBeZero ? { ...shape, isNonZero: true } : shape;
}

/** Keeps what passes `keep` at a path. That is how a tag picks the members of a union. */
export function at(keys: readonly Key[], keep: Keep, from = 0): Keep {
  const key = keys[from];
  if (key === undefined) return keep;
  const inner = at(keys, keep, from + 1);
  return (shape) => {
    const before = memberOf(shape, key) ?? MISSING;
    const after = narrow(before, inner);
    if (after === before) return shape;
    return after.length ? withMember(shape, key, after) : undefined;
  };
}

function withMember(shape: Shape, key: Key, member: Type): Shape | undefined {
  let sized: Shape | undefined = shape;
  if (shape.kind === "list" || shape.kind === "string") {
    if (key === "length") return within(shape, member[0] as Range);
    if (!has(member, "missing")) sized = within(shape, { min: (indexOf(key) ?? 0) + 1 });
  }
  if (sized?.kind !== "list" && sized?.kind !== "object") return sized;
  charge(20 + (sized.known?.size ?? 0) * 8);
  return { ...sized, base: sized.base ?? sized, known: new Map(sized.known).set(`${key}`, member) };
}
