import { type Context, InfillError, toDecimal } from "@infill/core";

const STEPS = 15;

/** Whether a count takes the singular: 1 and -1 do, 1.0 does not. */
export function isOne(count: unknown, context: Context): boolean {
  // With a comma or a point, it is plural whichever of them is the decimal mark.
  const isMarked =
    typeof count === "string" && /^\s*[-−+]?\d[\d ]*(?:[.,]\d+){1,9}\s*$/.test(count);
  return !isMarked && /^[+-]?0*1$/.test(digitsOf(count, context));
}

/** A whole number with its ordinal ending: 1st, 12th, 23rd. */
export function ordinal(value: unknown, context: Context): string {
  const digits = /^([+-]?\d+)(?:\.0*)?$/.exec(digitsOf(value, context))?.[1];
  if (!digits) throw new InfillError("plugin", "Expected a whole number");
  const ending =
    digits.at(-2) === "1" ? "th" : (["th", "st", "nd", "rd"][Number(digits.at(-1))] ?? "th");
  return digits + ending;
}

function digitsOf(value: unknown, context: Context): string {
  const digits = toDecimal(value, context);
  context.charge(STEPS + digits.length * 2);
  return digits;
}
