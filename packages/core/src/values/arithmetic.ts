// Arithmetic as on paper: each number is taken as the decimal that it prints as.
import { InfillError } from "../model/error.js";
import type { Scope } from "../model/scope.js";
import { toDecimal } from "./number.js";

type Sign = "+" | "-" | "*" | "/" | "%";

/** More decimals than this are left to BigInt. */
const MAX_SCALE = 1e6;
/** Below this, whole numbers and their sums are exact, and print as they were written. */
const MAX_EXACT = 1e15;
/** Digits of a quotient that does not end: enough to find the nearest number. */
const QUOTIENT_DIGITS = 24;
const STEPS_FOR_BIG = 30;

/**
 * Calculates with two numbers or numeric texts, so that `19.99 * 3` is `59.97`. A whole result that
 * a number cannot hold is a BigInt. It throws on anything else, and on zero as a divisor.
 */
export function calculate(
  left: unknown,
  sign: Sign,
  right: unknown,
  scope: Scope,
): number | bigint {
  if (typeof left === "number" && typeof right === "number" && right !== 0) {
    const result = calculateSmall(left, sign, right);
    // Adding zero turns -0 into 0.
    if (result !== undefined) return result + 0;
  }
  return calculateBig(toDecimal(left, scope), sign, toDecimal(right, scope), scope);
}

/** Moves the point until both are whole, as long as that is exact. */
function calculateSmall(left: number, sign: Sign, right: number): number | undefined {
  for (let scale = 1; scale <= MAX_SCALE; scale *= 10) {
    const a = Math.round(left * scale);
    const b = Math.round(right * scale);
    if (a / scale !== left || b / scale !== right) continue;
    if (!(Math.abs(a) + Math.abs(b) < MAX_EXACT)) break;
    if (sign === "*") return Math.abs(a * b) < MAX_EXACT ? (a * b) / (scale * scale) : undefined;
    if (sign === "/") return a / b;
    return (sign === "+" ? a + b : sign === "-" ? a - b : a % b) / scale;
  }
  return undefined;
}

function calculateBig(left: string, sign: Sign, right: string, scope: Scope): number | bigint {
  const [first, firstPower] = split(left);
  const [second, secondPower] = split(right);
  scope.charge(STEPS_FOR_BIG + (Math.abs(firstPower) + Math.abs(secondPower)) / 2);
  if (sign === "*") return join(first * second, firstPower + secondPower);
  if (!second && (sign === "/" || sign === "%")) {
    throw new InfillError("plugin", "Cannot divide by zero");
  }
  if (sign === "/") {
    const shift = QUOTIENT_DIGITS + right.length;
    return join((first * 10n ** BigInt(shift)) / second, firstPower - secondPower - shift);
  }
  const power = Math.min(firstPower, secondPower);
  const a = first * 10n ** BigInt(firstPower - power);
  const b = second * 10n ** BigInt(secondPower - power);
  return join(sign === "+" ? a + b : sign === "-" ? a - b : a % b, power);
}

/** A decimal as its digits and a power of ten. */
function split(decimal: string): [digits: bigint, power: number] {
  const [mantissa = "", exponent = 0] = decimal.split(/e/i);
  const [whole, fraction = ""] = mantissa.split(".");
  return [BigInt(whole + fraction), Number(exponent) - fraction.length];
}

function join(digits: bigint, power: number): number | bigint {
  const number = Number(`${digits}e${power}`);
  if (!Number.isFinite(number)) throw new InfillError("plugin", "The result is too large");
  if (Math.abs(number) <= Number.MAX_SAFE_INTEGER) return number + 0;
  const scale = 10n ** BigInt(Math.abs(power));
  if (power >= 0) return digits * scale;
  return digits % scale ? number : digits / scale;
}
