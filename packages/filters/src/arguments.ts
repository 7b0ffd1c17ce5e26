import { type Context, checkOptions, InfillError, toDecimal, toNumber } from "@infill/core";

export function expected(what: string): InfillError {
  return new InfillError("plugin", `Expected ${what}`);
}

/** An argument that says how many: a whole number, 0 or more. */
export function countOf(arg: unknown, what: string, context: Context): number {
  const count = decimalOf(arg, context) === undefined ? -1 : toNumber(arg, context);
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

const NUMERIC = /^[+−-]?[.,]?\d[\d\s.,'’]*(?:e[+-]?\d+)?$/i;
const STEPS_PER_READING = 8;
const STEPS_PER_ERROR = 200;

/** Like `toDecimal`, but gives `undefined` for what is no number. An ambiguous one still throws. */
export function decimalOf(value: unknown, context: Context): string | undefined {
  if (typeof value === "bigint" || Number.isFinite(value)) return String(value);
  if (typeof value !== "string" || value.length > 400 || !NUMERIC.test(value.trim()))
    return undefined;
  context.charge(STEPS_PER_READING + value.length / 4);
  try {
    return toDecimal(value, context);
  } catch (error) {
    context.charge(STEPS_PER_ERROR);
    if (error instanceof InfillError && error.setting) throw error;
    return undefined;
  }
}

/** Decimal text as a number, or as a BigInt where a number would lose digits. */
export function exactly(decimal: string): number | bigint {
  const number = Number(decimal);
  return Number.isSafeInteger(number) || !/^[+-]?\d+$/.test(decimal) ? number : BigInt(decimal);
}
