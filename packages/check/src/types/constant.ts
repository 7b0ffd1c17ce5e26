import { charge } from "../budget.js";
import { literalOf, nothing, type Shape, type Type } from "./shape.js";

/** Literals nest no deeper in practice, and a recursive schema has to end. */
const MAX_DEPTH = 8;

/** The one value that a type stands for, if there is only one. */
export function constantOf(type: Type, depth = 0): unknown {
  const [shape] = type;
  return shape && type.length === 1 ? constantOfShape(shape, depth) : undefined;
}

export function constantOfShape(shape: Shape, depth = 0): unknown {
  charge(2);
  if (depth > MAX_DEPTH) return undefined;
  if (shape.kind === "list") {
    if (shape.items !== nothing || shape.min !== shape.tuple?.length) return undefined;
    const items = shape.tuple?.map((item) => constantOf(item(), depth + 1));
    return items?.includes(undefined) ? undefined : items;
  }
  if (shape.kind !== "object") return literalOf(shape);
  if (shape.rest) return undefined;
  const entries: [string, unknown][] = [];
  for (const [key, { type, isRequired }] of shape.fields) {
    const value = isRequired ? constantOf(type(), depth + 1) : undefined;
    if (value === undefined) return undefined;
    entries.push([key, value]);
  }
  return Object.fromEntries(entries);
}
