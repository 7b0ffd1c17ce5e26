import { type Context, toDecimal } from "@infill/core";

/** A number as its digits, so that "1.0" and numbers beyond 2⁵³ lose nothing. */
export interface Digits {
  readonly sign: "" | "-";
  readonly whole: string;
  readonly fraction: string;
}

/** Which form a number asks of a noun: that of 1, of 2, of 5 or of 1,5. */
export type Category = "one" | "few" | "many" | "fraction";

const STEPS = 12;
const DECIMAL_COMMA = /^\s*[-−+]?\d[\d\s]*,\d+\s*$/;
const MAYBE_THOUSANDS = /^\s*[-−+]?[1-9]\d{0,2},\d{3}\s*$/;

/** Reads a number, BigInt or numeric string. */
export function readNumber(value: unknown, context: Context): Digits {
  context.charge(STEPS);
  const text = toDecimal(value, hasDecimalComma(value, context) ? { decimal: "comma" } : context);
  const plain = /e/i.test(text) ? withoutExponent(Number(text)) : text;
  const [, sign, whole = "", fraction = ""] = /^([+-]?)0*(\d*)\.?(\d*)$/.exec(plain) ?? [];
  context.charge(plain.length);
  const isNegative = sign === "-" && /[1-9]/.test(plain);
  return { sign: isNegative ? "-" : "", whole: whole || "0", fraction };
}

/** Russian writes 1,5. Only a text such as 1,500 needs the locale or the `decimal` setting. */
function hasDecimalComma(value: unknown, { decimal, locale }: Context): boolean {
  if (typeof value !== "string" || decimal === "point" || !DECIMAL_COMMA.test(value)) return false;
  return !MAYBE_THOUSANDS.test(value) || (!decimal && /^ru\b/i.test(locale));
}

function withoutExponent(number: number): string {
  const [mantissa = "", exponent] = Math.abs(number).toExponential().split("e");
  const digits = mantissa.replace(".", "");
  const point = Number(exponent) + 1;
  const padded = "0".repeat(Math.max(0, -point)) + digits.padEnd(point, "0");
  const split = Math.max(0, point);
  return `${number < 0 ? "-" : ""}${padded.slice(0, split)}.${padded.slice(split)}`;
}

/** The plural category of a number, by the rules of CLDR. */
export function categoryOf({ whole, fraction }: Omit<Digits, "sign">): Category {
  if (fraction) return "fraction";
  const last = Number(whole.at(-1));
  if (whole.at(-2) === "1" || last === 0 || last > 4) return "many";
  return last === 1 ? "one" : "few";
}
