// Writes a number as C's printf does.
import type { Context } from "@infill/core";
import { expected } from "../arguments.js";
import { intlObject } from "../intl/cache.js";
import type { Conversion } from "./printf-format.js";

/** Zeros that pad a number go between these two. */
type Written = [signOrPrefix: string, digits: string];

const RADIXES: Readonly<Record<string, number>> = { d: 10, i: 10, u: 10, x: 16, X: 16, o: 8, b: 2 };
/** The width of a negative number's two's complement, as in a shell and in PHP. */
const BITS = 64;
const STEPS_TO_GROUP = 50;

export function writeNumber(
  value: number | bigint,
  conversion: Conversion,
  context: Context,
): Written {
  const { letter, flags, precision = 0 } = conversion;
  context.reserve(precision);
  const [lead, digits] =
    letter in RADIXES ? writeWhole(value, conversion) : writeFloat(value, conversion);
  if (/[XEG]/.test(letter)) return [lead.toUpperCase(), digits.toUpperCase()];
  return [lead, flags.includes("'") && /[diufg]/i.test(letter) ? grouped(digits, context) : digits];
}

function writeWhole(value: number | bigint, { letter, flags, precision = 1 }: Conversion): Written {
  const whole = typeof value === "bigint" ? value : BigInt(Math.trunc(value));
  const isSigned = letter === "d" || letter === "i";
  const size = whole >= 0n ? whole : isSigned ? -whole : complement(whole);
  const digits = (size ? size.toString(RADIXES[letter]) : "").padStart(precision, "0");
  if (isSigned) return [signOf(whole, flags), digits];
  if (!flags.includes("#") || letter === "u") return ["", digits];
  return letter === "o" ? ["", digits.replace(/^0?/, "0")] : [size ? `0${letter}` : "", digits];
}

function complement(negative: bigint): bigint {
  if (BigInt.asIntN(BITS, negative) === negative) return BigInt.asUintN(BITS, negative);
  throw expected(`a negative number that fits in ${BITS} bits`);
}

function writeFloat(value: number | bigint, { letter, flags, precision = 6 }: Conversion): Written {
  const size = value < 0 ? -value : value;
  const keepsPoint = flags.includes("#");
  const write = { f: fixed, e: exponential, g: general }[letter.toLowerCase()] ?? fixed;
  let digits = write(size, precision);
  if (keepsPoint) digits = digits.replace(/^\d+(?=e|$)/, "$&.");
  else if (write === general)
    digits = digits.replace(/\.(\d*?)0*(?=e|$)/, (_, kept) => kept && `.${kept}`);
  return [signOf(value, flags), digits];
}

function fixed(size: number | bigint, places: number): string {
  if (typeof size === "number" && size < 1e21) return size.toFixed(places);
  return BigInt(size) + (0).toFixed(places).slice(1);
}

function exponential(size: number | bigint, places: number): string {
  return Number(size)
    .toExponential(places)
    .replace(/(?<=e.)\d$/, "0$&");
}

/** So many significant digits, with an exponent only if the number is very small or has more. */
function general(size: number | bigint, significant: number): string {
  const places = Math.max(significant - 1, 0);
  const text = exponential(size, places);
  const [mantissa = "", exponent] = text.split("e");
  const power = Number(exponent);
  if (power < -4 || power > places) return text;
  const digits = mantissa.replace(".", "");
  if (power < 0) return `0.${"0".repeat(-power - 1)}${digits}`;
  return power === places ? digits : `${digits.slice(0, power + 1)}.${digits.slice(power + 1)}`;
}

function signOf(value: number | bigint, flags: string): string {
  return value < 0 ? "-" : flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";
}

/** With the locale's marks for thousands and for decimals. */
function grouped(digits: string, context: Context): string {
  const format = intlObject(
    Intl.NumberFormat,
    context.locale,
    { numberingSystem: "latn" },
    context,
  );
  const point = format.formatToParts(0.5).find(({ type }) => type === "decimal")?.value ?? ".";
  context.charge(STEPS_TO_GROUP + digits.length);
  return digits.replace(".", point).replace(/[1-9]\d*/y, (whole) => format.format(BigInt(whole)));
}
