// The keywords that say what kind a value is, and those for numbers and texts.
import { within } from "../types/narrow.js";
import {
  ANY_LIST,
  ANY_OBJECT,
  BOOLEAN,
  DATE,
  INTEGER,
  type Literal,
  literal,
  literalOf,
  MISSING,
  NULL,
  NUMBER,
  type NumberShape,
  type Shape,
  STRING,
  type StringShape,
  type Type,
  UNKNOWN,
} from "../types/shape.js";
import type { Keywords } from "./standard.js";

const TYPES = new Map<unknown, Type>([
  ["string", STRING],
  ["number", NUMBER],
  ["integer", INTEGER],
  ["boolean", BOOLEAN],
  ["null", NULL],
  ["array", [ANY_LIST]],
  ["object", [ANY_OBJECT]],
  // TypeBox writes these for what JSON cannot hold.
  ["Date", DATE],
  ["bigint", INTEGER],
  ["undefined", MISSING],
]);

const FORMATS: readonly (readonly [RegExp, StringShape["reads"]])[] = [
  [/^(?:date|date-time|iso-date-time)$/, "date"],
  [/^(?:decimal|double|float|u?int\d*)$/, "number"],
  [/^(?:email|uri|url|uuid|hostname|ipv[46]|duration)$/, "neither"],
];

/** A pattern of only digits, signs and points, such as `^-?\d+(\.\d{2})?$`. */
const NUMERIC_PATTERN =
  /^\^(?:-\?|\[[+-]{1,2}\]\?)?(?:\\d|\[[01]-9\]|\\\.|\(\?:|[\d()|?*+]|\{[\d,]+\})+\$$/;
const DATE_PATTERN = /^\^(?:\\d|\[0-9\])\{4\}-(?:\\d|\[0-9\])\{2\}-/;
const MAX_PATTERN = 200;

/** The part of `base` that the keyword `type` allows. */
export function ofType(base: Type, names: unknown): Type {
  const allowed = [names].flat().flatMap((name) => TYPES.get(name) ?? UNKNOWN);
  if (allowed.some(({ kind }) => kind === "unknown")) return base;
  return base.flatMap((shape): Type => {
    if (shape.kind === "unknown") {
      return shape.isIncomplete ? allowed.map((own) => ({ ...own, isIncomplete: true })) : allowed;
    }
    const alike = allowed.filter(({ kind }) => kind === shape.kind);
    if (!alike.length) return [];
    const isInteger = shape.kind === "number" && !alike.includes(NUMBER[0] as Shape);
    return [isInteger ? { ...shape, isInteger } : shape];
  });
}

/** The part of `base` that `enum` or `const` allows. */
export function ofValues(base: Type, values: readonly unknown[]): Type {
  if (values.some((value) => typeof value === "object" && value !== null)) return base;
  const listed = values.map((value) => literal((value ?? null) as Literal, true));
  const known = new Set(base.map(literalOf));
  const free = new Set(base.filter((it) => literalOf(it) === undefined).map(({ kind }) => kind));
  return listed.filter(
    (it) => free.has("unknown") || free.has(it.kind) || known.has(literalOf(it)),
  );
}

export function refineNumber(shape: NumberShape, schema: Keywords): Shape | undefined {
  const { minimum, maximum, exclusiveMinimum: above } = schema;
  const isInteger = shape.isInteger;
  const floor = isInteger && typeof above === "number" ? Math.floor(above) + 1 : above;
  return within(shape, { min: bound(minimum) ?? bound(floor), max: bound(maximum) });
}

export function refineString(shape: StringShape, schema: Keywords): Shape | undefined {
  if (shape.value !== undefined) return shape;
  const reads = readingOf(schema) ?? shape.reads;
  // A schema counts code points, so its `maxLength` says nothing exact about `length`.
  return within({ ...shape, reads }, { min: bound(schema.minLength) || (reads ? 1 : 0) });
}

function readingOf({ format, pattern }: Keywords): StringShape["reads"] {
  const known = typeof format === "string" && FORMATS.find(([name]) => name.test(format));
  if (known) return known[1];
  if (typeof pattern !== "string") return undefined;
  if (DATE_PATTERN.test(pattern)) return "date";
  return pattern.length < MAX_PATTERN && NUMERIC_PATTERN.test(pattern) ? "number" : undefined;
}

export function bound(value: unknown): number | undefined {
  return Number.isFinite(value) ? (value as number) : undefined;
}
