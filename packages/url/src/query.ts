import { InfillError, isPlainObject, type Scope } from "@infill/core";
import { decode, encode } from "./percent.js";
import { cut, split } from "./split.js";

const STEPS_PER_PAIR = 15;

/** The decoded parameters of a query. Of a name that is repeated, the first value counts. */
export function readParams(query: string, scope: Scope): Record<string, string> {
  const params: Record<string, string> = Object.create(null);
  for (const pair of pairsOf(query, scope)) {
    const [name, value = ""] = cut(pair, "=");
    if (pair) params[decode(name, scope)] ??= decode(value, scope);
  }
  return params;
}

/** Sets and removes parameters. All else stays as it is written, byte for byte. */
export function withQuery(text: string, changes: unknown, scope: Scope): string {
  const written = new Map<string, string[]>();
  for (const name of namesOf(changes, scope)) {
    const value = scope.read(changes, name);
    if (value !== undefined) written.set(name, writePairs(name, value, scope));
  }
  const { base, query = "", fragment } = split(text);
  const pending = new Map(written);
  const kept = pairsOf(query, scope).flatMap((pair) => {
    const name = decode(cut(pair, "=")[0], scope);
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

function pairsOf(query: string, scope: Scope): string[] {
  scope.charge(query.length);
  const pairs = query ? query.split("&") : [];
  scope.charge(pairs.length * STEPS_PER_PAIR);
  return pairs;
}

function namesOf(changes: unknown, scope: Scope): string[] {
  if (!isPlainObject(changes) && !(changes instanceof Map)) {
    throw new InfillError("plugin", "Expected an object of parameters, such as { page: 2 }");
  }
  const names = changes instanceof Map ? [...changes.keys()] : Object.keys(changes);
  scope.charge((names.length + 1) * STEPS_PER_PAIR);
  return names.map((name) => scope.print(name));
}

/** One `name=value` for a value, one for each item of a list, and none for `null`. */
function writePairs(name: string, value: unknown, scope: Scope): string[] {
  const items: readonly unknown[] = Array.isArray(value) ? value : [value];
  scope.charge(items.length * STEPS_PER_PAIR);
  return items
    .filter((item) => item !== null && item !== undefined)
    .map((item) => `${encode(name, scope)}=${encode(scope.print(item), scope)}`);
}
