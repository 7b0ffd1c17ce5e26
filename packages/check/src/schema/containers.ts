// The keywords for lists and objects. Their members are read only when a template asks for them.
import { charge } from "../budget.js";
import {
  anything,
  type Field,
  type Lazy,
  type ListShape,
  lazy,
  nothing,
  type ObjectShape,
  type Shape,
  type Type,
  UNKNOWN,
} from "../types/shape.js";
import { union } from "../types/union.js";
import { bound } from "./scalars.js";
import { isKeywords, type Keywords } from "./standard.js";

/** Gives the part of a type that a schema allows. */
export type Refine = (base: Type, schema: unknown) => Type;

export function refineList(list: ListShape, schema: Keywords, refine: Refine): Shape {
  const isOldTuple = Array.isArray(schema.items);
  const first = listIn(isOldTuple ? schema.items : schema.prefixItems);
  const rest = isOldTuple ? schema.additionalItems : schema.items;
  const length = Math.max(first.length, list.tuple?.length ?? 0);
  charge(length * 4);
  const tuple = Array.from({ length }, (_, index) =>
    refined(list.tuple?.[index] ?? list.items, first[index] ?? rest, refine),
  );
  // Zod once wrote a tuple with no bounds at all, and means that all of its items are there.
  const isBare = first.length && schema.minItems === undefined && rest === undefined;
  const min = Math.max(list.min ?? 0, isBare ? first.length : (bound(schema.minItems) ?? 0));
  const most = rest === false ? first.length : (bound(schema.maxItems) ?? Infinity);
  const max = Math.min(list.max ?? Infinity, most);
  const items = max <= length || isBare ? nothing : refined(list.items, rest, refine);
  return { ...list, tuple: length ? tuple : undefined, items, min, max };
}

export function refineObject(object: ObjectShape, schema: Keywords, refine: Refine): Shape {
  charge(object.fields.size * 2);
  const fields = new Map(object.fields);
  for (const [key, own] of entriesIn(schema.properties)) {
    charge(6);
    const before = fields.get(key);
    const type = refined(before?.type ?? anything, own, refine);
    const summary = summaryIn(own) ?? before?.summary;
    fields.set(key, { type, isRequired: !!before?.isRequired, summary });
  }
  const rest = restOf(object, schema, refine);
  const names = isKeywords(schema.propertyNames) ? listIn(schema.propertyNames.enum) : [];
  const fieldAt = (key: string): Field =>
    fields.get(key) ?? { type: rest ?? anything, isRequired: false };
  for (const key of stringsIn(names)) fields.set(key, fieldAt(key));
  for (const key of stringsIn(schema.required)) {
    fields.set(key, { ...fieldAt(key), isRequired: true });
  }
  for (const [key, isDemanded] of conditionalKeys(schema)) {
    const field = fields.get(key);
    if (!field || isDemanded) fields.set(key, { ...fieldAt(key), isRequired: true });
  }
  return { ...object, fields, rest: names.length ? undefined : rest };
}

/** An object with `properties` is closed unless it says otherwise. */
function restOf(object: ObjectShape, schema: Keywords, refine: Refine): Lazy | undefined {
  const other = schema.additionalProperties ?? schema.unevaluatedProperties;
  const patterned = entriesIn(schema.patternProperties).map((entry) => entry[1]);
  const schemas = other === undefined || other === false ? patterned : [...patterned, other];
  if (schemas.length) return lazy(() => union(schemas.map((own) => refine(UNKNOWN, own))));
  if (other === false) return undefined;
  return isKeywords(schema.properties) && object.rest === anything ? undefined : object.rest;
}

/** Keys that only a condition brings or demands. Conditions are not followed, so these are trusted. */
function conditionalKeys(schema: Keywords): [key: string, isDemanded: boolean][] {
  const dependents = [schema.dependentSchemas, schema.dependentRequired, schema.dependencies]
    .flatMap(entriesIn)
    .map(([, part]) => (Array.isArray(part) ? { required: part } : part));
  const parts = new Set([schema.then, schema.else, ...dependents]);
  const keys: [string, boolean][] = [];
  for (const part of parts) {
    if (!isKeywords(part)) continue;
    for (const [key] of entriesIn(part.properties)) keys.push([key, false]);
    for (const key of stringsIn(part.required)) keys.push([key, true]);
    const nested = [part.allOf, part.anyOf, part.oneOf].flatMap(listIn);
    for (const inner of [part.then, part.else, ...nested]) parts.add(inner);
  }
  return keys;
}

function refined(base: Lazy, schema: unknown, refine: Refine): Lazy {
  return schema === undefined ? base : lazy(() => refine(base(), schema));
}

export function summaryIn(schema: unknown): string | undefined {
  const summary = isKeywords(schema) ? (schema.description ?? schema.title) : undefined;
  return typeof summary === "string" ? summary : undefined;
}

export function listIn(value: unknown): readonly unknown[] {
  if (!Array.isArray(value)) return [];
  charge(value.length * 4);
  return value;
}

function stringsIn(value: unknown): string[] {
  return listIn(value).filter((item) => typeof item === "string");
}

function entriesIn(value: unknown): [string, unknown][] {
  const entries = isKeywords(value) ? Object.entries(value) : [];
  charge(entries.length * 4);
  return entries;
}
