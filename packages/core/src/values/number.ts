import { InfillError } from "../model/error.js";
import type { Scope } from "../model/scope.js";

const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d{1,3})?$/i;
const WITH_POINT = /^[+-]?\d{1,3}([,' ])\d{3}(?:\1\d{3})*(?:\.\d+)?$/;
const WITH_COMMA = /^[+-]?(?:\d+|\d{1,3}(?:[.' ]\d{3})+)(?:,\d+)?(?:e[+-]?\d{1,3})?$/i;
/** A comma before a second mark separates thousands, and one after another mark is decimal. */
const COMMA_GROUPS = /,\d+[,.]/;
const COMMA_ENDS = /[.' ]\d+,/;
const MAYBE_THOUSANDS = /^[+-]?[1-9]\d{0,2}\.\d{3}$/;
const NUMERIC = /^[+−-]?[.,]?\d[\d\s.,'’]*(?:e[+-]?\d+)?$/i;
const MAX_LENGTH = 400;
const STEPS_PER_READING = 8;
const STEPS_PER_ERROR = 200;

/**
 * A number, BigInt or numeric string as plain decimal text, with every digit kept ("1.50").
 * It throws on anything else, and on text that the `decimal` setting does not settle.
 */
export function toDecimal(value: unknown, scope?: Pick<Scope, "decimal">): string {
  if (typeof value === "bigint" || Number.isFinite(value)) return String(value);
  if (typeof value === "string" && value.length <= MAX_LENGTH) {
    const text = value.trim().replace(/\s/g, " ").replace(/’/g, "'").replace("−", "-");
    const plain = withoutSeparators(text, scope?.decimal);
    if (plain !== undefined && Number.isFinite(Number(plain))) return plain;
    if (plain === undefined && [PLAIN, WITH_POINT, WITH_COMMA].some((form) => form.test(text))) {
      throw new InfillError("plugin", doubt(scope?.decimal), { setting: "decimal" });
    }
  }
  throw new InfillError("plugin", "Expected a number");
}

/** Like `toDecimal`, as a finite number. */
export function toNumber(value: unknown, scope?: Pick<Scope, "decimal">): number {
  return Number.isFinite(value) ? (value as number) : Number(toDecimal(value, scope));
}

/** Like `toDecimal`, but gives `undefined` for what is no number. An ambiguous one still throws. */
export function asDecimal(value: unknown, scope: Scope): string | undefined {
  if (typeof value === "bigint" || Number.isFinite(value)) return String(value);
  if (typeof value !== "string" || value.length > MAX_LENGTH || !NUMERIC.test(value.trim())) {
    return undefined;
  }
  scope.charge(STEPS_PER_READING + value.length / 4);
  try {
    return toDecimal(value, scope);
  } catch (error) {
    scope.charge(STEPS_PER_ERROR);
    if (error instanceof InfillError && error.setting) throw error;
    return undefined;
  }
}

/** Like `asDecimal`, through `exactly`. */
export function asNumber(value: unknown, scope: Scope): number | bigint | undefined {
  if (Number.isFinite(value) && Math.abs(value as number) <= Number.MAX_SAFE_INTEGER) {
    return value as number;
  }
  const decimal = asDecimal(value, scope);
  return decimal === undefined ? undefined : exactly(decimal);
}

/** The result of `toDecimal` as a number, or as a BigInt where a number would lose digits. */
export function exactly(decimal: string): number | bigint {
  const number = Number(decimal);
  return Number.isSafeInteger(number) || !/^[+-]?\d+$/.test(decimal) ? number : BigInt(decimal);
}

function withoutSeparators(text: string, decimal: Scope["decimal"]): string | undefined {
  if (decimal === "comma" || (decimal !== "point" && COMMA_ENDS.test(text))) {
    return WITH_COMMA.test(text) ? text.replace(/[.' ]/g, "").replace(",", ".") : undefined;
  }
  if (decimal === "unknown" && MAYBE_THOUSANDS.test(text)) return undefined;
  if (PLAIN.test(text)) return text;
  const hasPoint = decimal === "point" || !text.includes(",") || COMMA_GROUPS.test(text);
  return hasPoint && WITH_POINT.test(text) ? text.replace(/[,' ]/g, "") : undefined;
}

function doubt(decimal: Scope["decimal"]): string {
  return decimal === "point" || decimal === "comma"
    ? `The number is not written with a decimal ${decimal}`
    : "Cannot tell whether the number has a decimal point or a decimal comma";
}
