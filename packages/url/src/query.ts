import { type Context, InfillError, isPlainObject } from "@infill/core";
import { decode, encode } from "./percent.js";
import { cut, split } from "./split.js";

const STEPS_PER_PAIR = 15;

/** The decoded parameters of a query. Of a name that is repeated, the first value counts. */
export function readParams(query: string, context: Context): Record<string, string> {
  const params: Record<string, string> = Object.create(null);
  for (const pair of pairsOf(query, context)) {
    const [name, value = ""] = cut(pair, "=");
    if (pair) params[decode(name, context)] ??= decode(value, context);
  }
  return params;
}

/** Sets and removes parameters. All else stays as it is written, byte for byte. */
export function withQuery(text: string, changes: unknown, context: Context): string {
  const written = new Map<string, string[]>();
  for (const name of namesOf(changes, context)) {
    const value = context.read(changes, name);
    if (value !== undefined) written.set(name, writePairs(name, value, context));
  }
  const { base, query = "", fragment } = split(text);
  const pending = new Map(written);
  const kept = pairsOf(query, context).flatMap((pair) => {
    const name = decode(cut(pair, "=")[0], context);
    if (!written.has(name)) return pair;
    // The new values take the place of the first old one.
    const pairs = pending.get(name) ?? [];
    pending.delete(name);
    return pairs;
  });
  const result = kept.concat([...pending.values()].flat()).join("&");
  if (result === query) return text;
  return base + (result && `?${result}`) + (fragment === undefined ? "" : `#${fragment}`);
}

function pairsOf(query: string, context: Context): string[] {
  context.charge(query.length);
  const pairs = query ? query.split("&") : [];
  context.charge(pairs.length * STEPS_PER_PAIR);
  return pairs;
}

function namesOf(changes: unknown, context: Context): string[] {
  if (!isPlainObject(changes) && !(changes instanceof Map)) {
    throw new InfillError("plugin", "Expected an object of parameters, such as { page: 2 }");
  }
  const names = changes instanceof Map ? [...changes.keys()] : Object.keys(changes);
  context.charge((names.length + 1) * STEPS_PER_PAIR);
  return names.map((name) => context.print(name));
}

/** One `name=value` for a value, one for each item of a list, and none for `null`. */
function writePairs(name: string, value: unknown, context: Context): string[] {
  const items: readonly unknown[] = Array.isArray(value) ? value : [value];
  context.charge(items.length * STEPS_PER_PAIR);
  return items
    .filter((item) => item !== null && item !== undefined)
    .map((item) => `${encode(name, context)}=${encode(context.print(item), context)}`);
}
