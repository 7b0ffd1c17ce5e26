import { checkOptions, InfillError } from "@infill/core";
import { refuse } from "../shared/refuse.js";
import { requireKeyed, type Table, valueAt } from "../shared/table.js";

/** Lists of entries by name. */
export type Pools = Table<readonly string[]>;

/** Lays options over their defaults. An unknown name, such as one in Go's capitals, is an error. */
export function withDefaults<Options extends object>(
  defaults: Options,
  given: { readonly [Name in keyof Options]?: Options[Name] | undefined },
): Options {
  requireKeyed(given, "The options");
  checkOptions({ ...given }, Object.keys(defaults));
  const options = { ...defaults };
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined || value === null) continue;
    const [expected, found] = [kindOf(defaults[name as keyof Options]), kindOf(value)];
    if (found !== expected) {
      throw new InfillError("config", `"${name}" must be ${expected}`, { setting: name });
    }
    Object.assign(options, { [name]: value });
  }
  return options;
}

/** The entries of a pool, if it exists. */
export function poolOf(pools: Pools, name: string): readonly string[] | undefined {
  const pool = valueAt(pools, name);
  if (pool === undefined || Array.isArray(pool)) return pool;
  throw refuse(`The pool "${name}"`, "an array");
}

function kindOf(value: unknown): string {
  if (Array.isArray(value)) return "an array";
  return typeof value === "object" ? "an object or a Map" : `a ${typeof value}`;
}
