import { type Context, InfillError, isPlainObject } from "@infill/core";
import { cut, split } from "./split.js";

const STEPS_PER_CHARACTER = 2;
const STEPS_PER_PAIR = 15;
/** A UTF-16 unit takes up to three bytes, and a byte three characters. */
const MAX_GROWTH = 9;

/** The decoded parameters of a query. Of a name that is repeated, the first value counts. */
export function readParams(query: string, context: Context): Record<string, string> {
  context.charge(query.length * STEPS_PER_CHARACTER);
  const params: Record<string, string> = Object.create(null);
  if (query) for (const [name, value] of decode(query)) params[name] ??= value;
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
  context.charge(query.length * STEPS_PER_CHARACTER);

  const pending = new Map(written);
  const kept = (query ? query.split("&") : []).flatMap((pair) => {
    context.charge(STEPS_PER_PAIR);
    const [name = ""] = decode(cut(pair, "=")[0]).keys();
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
  return items.flatMap((item) => {
    context.charge(STEPS_PER_PAIR);
    if (item === null || item === undefined) return [];
    const text = context.print(item);
    context.reserve((name.length + text.length) * MAX_GROWTH);
    // `+` is a space only to forms; `%20` is one to every reader, `mailto:` included.
    return new URLSearchParams([[name, text]]).toString().replaceAll("+", "%20");
  });
}

function decode(query: string): URLSearchParams {
  // The constructor drops one leading `?`, which must not be the query's own.
  return new URLSearchParams(`?${query}`);
}
