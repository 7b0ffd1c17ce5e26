import { refuse } from "./refuse.js";

/** What stands in for a map of Java or Go, or an associative array of PHP. */
export type Table<Value> = Readonly<Record<string, Value>> | ReadonlyMap<string, Value>;

/** Anything with keys: an object, a `Map`, or an array, whose keys are its indexes. */
export type Keyed = object;

/** The own entries of a table. `what` names it in the error if it is none. */
export function entriesOf<Value>(table: Table<Value>, what: string): [string, Value][];
export function entriesOf(table: Keyed, what: string): [string, unknown][];
export function entriesOf(table: Keyed, what: string): [string, unknown][] {
  requireKeyed(table, what);
  if (!(table instanceof Map)) return Object.entries(table);
  return Array.from(table, ([key, value]) => [String(key), value]);
}

/** One own entry of a table. Unlike a template's lookup it also gives functions. */
export function valueAt<Value>(table: Table<Value>, key: string): Value | undefined {
  if (table instanceof Map) return table.get(key);
  return Object.hasOwn(table, key) ? (table as Record<string, Value>)[key] : undefined;
}

export function requireKeyed(value: unknown, what: string): void {
  if (typeof value === "object" && value !== null) return;
  throw refuse(what, "an object, a Map or an array");
}
