// Values of each kind that a description can name.
import type { Parameter, ValueKind } from "@infill/core";

const DAY = new Date("2031-03-08T09:30:00Z");
const NUMBERS = [2, 0, 1, -7, 1234.5];

const VALUES: Readonly<Record<Exclude<ValueKind, "any" | "text">, readonly unknown[]>> = {
  string: ["green tea", "", " ", "12"],
  number: NUMBERS,
  integer: NUMBERS.filter(Number.isInteger),
  boolean: [true, false],
  date: [DAY],
  list: [[], ["tea", "cup"], [3, null, 1], [null], [{ key: 2 }, { key: 1 }, {}]],
  object: [{}, { key: 2 }],
  null: [null],
};

/** Some values of these kinds, with the empty ones that make a result missing. */
export function valuesOf(kinds: readonly ValueKind[]): unknown[] {
  const { string, number, boolean, date } = VALUES;
  const values = kinds.flatMap((kind) => {
    if (kind === "any") return Object.values(VALUES).flat();
    return kind === "text" ? [...string, ...number, ...boolean, ...date] : VALUES[kind];
  });
  return [...new Set(values)];
}

/** Some values that a parameter takes. */
export function argumentsFor({
  takes,
  oneOf,
  isPath,
  min = -Infinity,
  max = Infinity,
}: Parameter): unknown[] {
  if (isPath) return ["key"];
  if (oneOf) return [...oneOf];
  return valuesOf(takes).filter((it) => typeof it !== "number" || (it >= min && it <= max));
}

/** Whether a value is of a kind. Of text that reads as another kind, only ISO 8601 counts. */
export function isOfKind(value: unknown, kind: ValueKind): boolean {
  const isObject = typeof value === "object" && value !== null;
  const isList = Array.isArray(value) || value instanceof Set;
  switch (kind) {
    case "any":
      return value !== undefined;
    case "text":
      return value instanceof Date || (value !== undefined && typeof value !== "object");
    case "number":
      return typeof value === "bigint" || Number.isFinite(value);
    case "integer":
      return typeof value === "bigint" || Number.isInteger(value);
    case "date":
      if (typeof value === "string") return /^\d{4}-\d\d-\d\d/.test(value);
      return value instanceof Date || (isObject && "toJSON" in value);
    case "list":
      return isList;
    case "object":
      return isObject && !isList;
    case "null":
      return value === null;
    default:
      return typeof value === kind;
  }
}
