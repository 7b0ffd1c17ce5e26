import { asDecimal, type Context, checkOptions, InfillError, toNumber } from "@infill/core";

export function expected(what: string): InfillError {
  return new InfillError("plugin", `Expected ${what}`);
}

/** An argument that says how many: a whole number, 0 or more. */
export function countOf(arg: unknown, what: string, context: Context): number {
  const count = asDecimal(arg, context) === undefined ? -1 : toNumber(arg, context);
  if (Number.isInteger(count) && count >= 0) return count;
  throw expected(`${what}: a whole number, 0 or more`);
}

export function textOf(arg: unknown, what: string, context: Context): string {
  if (arg === undefined) throw expected(what);
  return context.print(arg);
}

export function listOf(value: unknown, context: Context): readonly unknown[] {
  if (Array.isArray(value)) return value;
  if (!(value instanceof Set)) throw expected("a list");
  context.charge(value.size);
  return [...value];
}

/** An object of options, in which a misspelt name is an error instead of being ignored. */
export function optionsOf(arg: unknown, known: readonly string[]): Record<string, unknown> {
  if (arg === undefined) return {};
  checkOptions(arg, known, "plugin");
  return arg as Record<string, unknown>;
}
