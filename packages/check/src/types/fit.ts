import { asDecimal, type Scope, type ValueKind } from "@infill/core";
import type { Shape, StringShape } from "./shape.js";

/** With `maybe` it is free text, which has to read as a number or a date. */
export type Fit = "yes" | "maybe" | "no";

/** Whether a shape is one of the kinds that a description names. */
export function fit(shape: Shape, kinds: readonly ValueKind[], scope: Scope): Fit {
  const fits = kinds.map((kind) => fitOne(shape, kind, scope));
  return fits.includes("yes") ? "yes" : fits.includes("maybe") ? "maybe" : "no";
}

function fitOne(shape: Shape, kind: ValueKind, scope: Scope): Fit {
  if (kind === "any" || shape.kind === "unknown") return "yes";
  if (shape.kind === "string") return fitText(shape, kind, scope);
  return verdict(fitsOther(shape, kind));
}

function fitsOther(shape: Shape, kind: ValueKind): boolean {
  const isInstance = shape.kind === "object" && !!shape.isInstance;
  switch (kind) {
    case "text":
      return isInstance || (shape.kind !== "list" && shape.kind !== "object");
    case "integer":
      return shape.kind === "number" && Number.isInteger(shape.value ?? 0);
    case "date":
      return isInstance || shape.kind === "date" || shape.kind === "number";
    default:
      return shape.kind === kind;
  }
}

function fitText({ value, reads }: StringShape, kind: ValueKind, scope: Scope): Fit {
  if (kind === "text" || kind === "string") return "yes";
  if (kind !== "number" && kind !== "integer" && kind !== "date") return "no";
  if (value !== undefined) {
    if (kind === "date")
      return /^\d{4}-\d\d-\d\d/.test(value) ? "yes" : /\d/.test(value) ? "maybe" : "no";
    const number = numberIn(value, scope);
    return verdict(number !== undefined && (kind === "number" || Number.isInteger(number)));
  }
  if (!reads || (kind === "date" && reads === "number")) return "maybe";
  return verdict(reads === (kind === "date" ? "date" : "number"));
}

/** The number that a literal reads as, if it plainly does. */
export function numberIn(value: unknown, scope: Scope): number | undefined {
  try {
    const decimal = asDecimal(value, scope);
    return decimal === undefined ? undefined : Number(decimal);
  } catch {
    return undefined;
  }
}

function verdict(fits: boolean): Fit {
  return fits ? "yes" : "no";
}
