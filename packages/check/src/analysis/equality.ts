// What is left of a value that equals a literal, or does not.
import { isEqual, type Scope } from "@infill/core";
import { charge } from "../budget.js";
import { replaceString } from "../problems/fixes.js";
import { quote } from "../problems/wording.js";
import { numberIn } from "../types/fit.js";
import { ABSENT, besides, FILLED, type Keep, PRESENT, within } from "../types/narrow.js";
import { isAbsent, type Literal, literalOf, present, type Type } from "../types/shape.js";
import { type Context, PROBE } from "./context.js";
import { nearest } from "./hints.js";

/** The literal that a type stands for, if it is only one. */
export function soleLiteral([shape, other]: Type): Literal | undefined {
  return shape && !other ? literalOf(shape) : undefined;
}

export function equalTo(value: Literal, scope: Scope): Keep {
  if (value === null) return ABSENT;
  return (shape) => {
    if (isAbsent(shape)) return undefined;
    const own = literalOf(shape);
    if (own !== undefined) return areEqual(own, value, scope) ? shape : undefined;
    if (shape.kind === "number") {
      const number = numberIn(value, scope);
      return number === undefined ? number : within(shape, { min: number, max: number });
    }
    if (shape.kind === "string") return value === "" ? shape : FILLED(shape);
    // These are equal to the text that they print as.
    return shape.kind === "date" || /^[[{]/.test(`${value}`) || "isInstance" in shape
      ? shape
      : undefined;
  };
}

export function unequalTo(value: Literal, scope: Scope): Keep {
  if (value === null) return PRESENT;
  return (shape) => {
    if (isAbsent(shape)) return shape;
    const own = literalOf(shape);
    if (own !== undefined) return areEqual(own, value, scope) ? undefined : shape;
    if (shape.kind === "number" && typeof value === "number") return besides(shape, value);
    return shape.kind === "string" && value === "" ? FILLED(shape) : shape;
  };
}

/** Warns if the schema rules out that `name`, of the declared `type`, ever equals a literal. */
export function warnIfNever(
  context: Context,
  name: string,
  type: Type,
  value: Literal,
  id: "never-true" | "always-true" = "never-true",
): void {
  if (value === PROBE) context.onProbe?.({ at: "compared", of: type });
  const shapes = present(type);
  if (value === null || !shapes.length) return;
  charge(shapes.length * 2);
  const keep = equalTo(value, context.scope);
  const mayEqual = shapes.some((shape) => {
    // A value that the template wrote is a setting, and a number out of range a precaution.
    if (shape.kind === "unknown" || (shape.kind === "boolean" && typeof value === "boolean"))
      return true;
    if (shape.kind === "boolean" || ("isListed" in shape && shape.isListed)) return keep(shape);
    if (shape.kind === "number") return numberIn(value, context.scope) !== undefined;
    return shape.kind === "string" || keep(shape);
  });
  if (mayEqual) return;
  const near =
    typeof value === "string" ? nearest(context, value, shapes.map(literalOf)) : undefined;
  const params = { name, value: quote(value), ...(near && { suggestion: quote(near) }) };
  context.report(id, params, near ? replaceString(`${value}`, near) : undefined);
}

function areEqual(a: Literal, b: Literal, scope: Scope): boolean {
  if (typeof a === typeof b) return a === b;
  try {
    return isEqual(a, b, scope);
  } catch {
    return false;
  }
}
