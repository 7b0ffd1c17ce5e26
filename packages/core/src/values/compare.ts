import { InfillError } from "../model/error.js";
import type { Scope } from "../model/scope.js";
import { asNumber } from "./number.js";

type Numeric = number | bigint;

/** Numbers are equal by size, so that a cell "1.0" equals 1. All else is equal by its text. */
export function isEqual(a: unknown, b: unknown, scope: Scope): boolean {
  const numbers = (isNumber(a) || isNumber(b)) && asNumbers(a, b, scope);
  if (!numbers) return scope.print(a) === scope.print(b);
  return !(numbers[0] < numbers[1] || numbers[0] > numbers[1]);
}

/** Orders two numbers by size, or two texts or dates by their text. It throws on any other pair. */
export function isLess(a: unknown, b: unknown, scope: Scope): boolean {
  const numbers = asNumbers(a, b, scope);
  if (numbers) return numbers[0] < numbers[1];
  if (isOrderedAsText(a) && isOrderedAsText(b)) return scope.print(a) < scope.print(b);
  throw new InfillError("plugin", "Expected two numbers, two dates or two texts to compare");
}

function isOrderedAsText(value: unknown): boolean {
  return typeof value === "string" || value instanceof Date;
}

function isNumber(value: unknown): boolean {
  return typeof value === "number" || typeof value === "bigint";
}

function asNumbers(a: unknown, b: unknown, scope: Scope): [Numeric, Numeric] | undefined {
  const first = asNumber(a, scope);
  const second = first === undefined ? first : asNumber(b, scope);
  return first === undefined || second === undefined ? undefined : [first, second];
}
