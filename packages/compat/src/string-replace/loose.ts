// PHP's loose reading of values, on which the functions rest.
import type { Scope } from "@infill/core";
import { isEmptyArray, printPhp, trimPhp } from "../shared/php.js";

const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/i;

/** Missing, `null`, `false`, `""`, `"0"`, zero or an empty array. */
export function isEmpty(value: unknown, scope: Scope): boolean {
  return !value || value === "0" || isEmptyArray(value, scope);
}

/** The number that a value starts with, as text so that no digit is lost. Else zero. */
export function leadingNumber(value: unknown): string {
  if (typeof value === "object") return "0";
  return value === true ? "1" : (NUMBER.exec(trimPhp(String(value)))?.[0] ?? "0");
}

export function toInteger(value: unknown): number {
  return Math.trunc(Number(leadingNumber(value)));
}

/** `value == text`: numbers by size, `true` with any text that is not empty, the rest as text. */
export function equalsLoosely(value: unknown, text: string, scope: Scope): boolean {
  if (value === true) return !isEmpty(text, scope);
  const printed = printPhp(value, scope);
  if (printed === text) return true;
  const number = toExactNumber(printed);
  return number !== undefined && number === toExactNumber(text);
}

/** Two long numbers, such as IDs, must not be equal only because their last digits were lost. */
function toExactNumber(text: string): number | undefined {
  const isNumeric = leadingNumber(text) === trimPhp(text);
  return isNumeric && Math.abs(Number(text)) <= Number.MAX_SAFE_INTEGER ? Number(text) : undefined;
}
