import { type Context, type Filter, isYes } from "@infill/core";
import { decimalOf, exactly, expected } from "../arguments.js";

export const not: Filter = (value) => !isYes(value);

export const nonEmpty: Filter = (value) => {
  const content = typeof value === "string" ? value.trim() : value;
  return content === "" || (Array.isArray(content) && !content.length) ? undefined : value;
};

export const dict: Filter = (value, [table, otherwise], context) => {
  if (typeof table !== "object" || table === null) throw expected("an object to look in");
  const key = context.print(value);
  const found = Array.isArray(table) && key === "length" ? undefined : context.read(table, key);
  return found === undefined ? otherwise : found;
};

/** Numbers are equal by size, so that a cell "1.0" equals 1. All else is equal by its text. */
export const eq: Filter = (value, [other], context) => {
  if (other === undefined) throw expected("a value to compare with");
  if (other === null) return false;
  const numbers = (isNumber(value) || isNumber(other)) && asNumbers(value, other, context);
  if (!numbers) return context.print(value) === context.print(other);
  return !(numbers[0] < numbers[1] || numbers[0] > numbers[1]);
};

export const gt: Filter = (value, [other], context) => isLess(other, value, context);
export const lt: Filter = (value, [other], context) => isLess(value, other, context);

function isLess(a: unknown, b: unknown, context: Context): boolean {
  const numbers = asNumbers(a, b, context);
  if (numbers) return numbers[0] < numbers[1];
  if (isOrderedAsText(a) && isOrderedAsText(b)) return context.print(a) < context.print(b);
  throw expected("two numbers, two dates or two texts to compare");
}

function isOrderedAsText(value: unknown): boolean {
  return typeof value === "string" || value instanceof Date;
}

function isNumber(value: unknown): boolean {
  return typeof value === "number" || typeof value === "bigint";
}

type Numeric = number | bigint;

function asNumbers(a: unknown, b: unknown, context: Context): [Numeric, Numeric] | undefined {
  const first = decimalOf(a, context);
  const second = first && decimalOf(b, context);
  return first && second ? [exactly(first), exactly(second)] : undefined;
}
