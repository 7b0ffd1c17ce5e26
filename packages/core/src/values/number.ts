import { InfillError } from "../model/error.js";
import type { Scope } from "../model/scope.js";

const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d{1,3})?$/i;
const WITH_POINT = /^[+-]?\d{1,3}([,' ])\d{3}(?:\1\d{3})*(?:\.\d+)?$/;
/** Lakhs and crores, as in India. */
const IN_PAIRS = /^[+-]?\d{1,2}(?:,\d\d)+,\d{3}(?:\.\d+)?$/;
const WITH_COMMA = /^[+-]?(?:\d+|\d{1,3}(?:[.' ]\d{3})+)(?:,\d+)?(?:e[+-]?\d{1,3})?$/i;
/** A comma before a second mark separates thousands, and one after another mark is decimal. */
const COMMA_GROUPS = /,\d+[,.]/;
const COMMA_ENDS = /[.' ]\d+,/;
const MAYBE_THOUSANDS = /^[+-]?[1-9]\d{0,2}\.\d{3}$/;
const NUMERIC = /^[+−-]?[.,]?\d[\d\s.,'’]*(?:e[+-]?\d+)?$/i;
const CURRENCY =
  /(?:\b[A-Z]{1,2})?\p{Sc}|(?<!\p{L})(?:USD|EUR|GBP|CHF|JPY|CNY|INR|CAD|AUD|RUB|PLN|SEK|NOK|DKK|Kč|zł|Ft|(?:kr|Rs|руб|грн)\.?)(?!\p{L})/u;
/** Beside a currency or percent sign, this is no list and no group of thousands. */
const CENTS = /^\d+,\d\d?$/;
const MAX_LENGTH = 400;
const STEPS_PER_READING = 8;
const STEPS_PER_ERROR = 200;

/**
 * A number, BigInt or numeric string as plain decimal text, with every digit kept ("1.50").
 * It throws on anything else, and on text that the `decimal` setting does not settle. With that
 * setting it also reads what a spreadsheet shows: `$19.00`, `(5.00)`, `15%`.
 */
export function toDecimal(value: unknown, scope?: Pick<Scope, "decimal">): string {
  if (typeof value === "bigint" || Number.isFinite(value)) return String(value);
  if (typeof value === "string" && value.length <= MAX_LENGTH) {
    const text = value.trim().replace(/\s/g, " ").replace(/’/g, "'").replace("−", "-");
    const shown = scope?.decimal && readShown(text);
    if (shown) return amountOf(shown, scope.decimal);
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
  if (typeof value !== "string" || value.length > MAX_LENGTH) return undefined;
  if (!NUMERIC.test(value.trim()) && !(scope.decimal && readShown(value))) return undefined;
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

/** A number as a spreadsheet shows it, taken apart. */
interface Shown {
  readonly digits: string;
  readonly isNegative: boolean;
  readonly isPercent: boolean;
}

/** Reads one currency or percent sign, and a minus or the brackets that accountants write for it. */
function readShown(text: string): Shown | undefined {
  if (!/[^\d\s.,'’+−-]/.test(text) || !/[\d-]/.test(text)) return undefined;
  const isPercent = /%\)?$|^-?%/.test(text.trim());
  const rest = text.replace(isPercent ? "%" : CURRENCY, "").trim();
  // The accounting format shows zero as a dash.
  if (rest === "-" && !isPercent) return { digits: "0", isNegative: false, isPercent };
  const isBracketed = rest.startsWith("(") && rest.endsWith(")");
  const isNegative = isBracketed || /^[−-]/.test(rest);
  const digits = (isBracketed ? rest.slice(1, -1) : rest.replace(/^[+−-]/, "")).trim();
  return /^\.?\d[\d\s.,'’]*$/.test(digits) ? { digits, isNegative, isPercent } : undefined;
}

function amountOf({ digits, isNegative, isPercent }: Shown, decimal: Scope["decimal"]): string {
  const hasCents = decimal === "unknown" && CENTS.test(digits);
  const size = toDecimal(digits, { decimal: hasCents ? "comma" : decimal });
  const sign = isNegative ? "-" : "";
  if (!isPercent) return sign + size;
  // The point is moved, since dividing would turn 7.1% into 0.07099999999999999.
  const [whole = "", fraction = ""] = size.split(".");
  const padded = whole.padStart(3, "0");
  return `${sign}${padded.slice(0, -2)}.${padded.slice(-2)}${fraction}`;
}

function withoutSeparators(text: string, decimal: Scope["decimal"]): string | undefined {
  if (decimal === "comma" || (decimal !== "point" && COMMA_ENDS.test(text))) {
    return WITH_COMMA.test(text) ? text.replace(/[.' ]/g, "").replace(",", ".") : undefined;
  }
  if (decimal === "unknown" && MAYBE_THOUSANDS.test(text)) return undefined;
  if (PLAIN.test(text)) return text;
  if (IN_PAIRS.test(text)) return text.replaceAll(",", "");
  const hasPoint = decimal === "point" || !text.includes(",") || COMMA_GROUPS.test(text);
  return hasPoint && WITH_POINT.test(text) ? text.replace(/[,' ]/g, "") : undefined;
}

function doubt(decimal: Scope["decimal"]): string {
  return decimal === "point" || decimal === "comma"
    ? `The number is not written with a decimal ${decimal}`
    : "Cannot tell whether the number has a decimal point or a decimal comma";
}
