// Not sprintf-js: its `%(name)s` reaches inherited members and calls them, it keeps every format
// for ever, and it cuts integers to 32 bits.

import type { Context, Described, Filter, Scope } from "@infill/core";
import { exactly, toDecimal } from "@infill/core";
import { expected, printed } from "../arguments.js";
import { lengthOf, take } from "../graphemes.js";

const CONVERSION = /%(?:([1-9]\d{0,8})\$)?((?:[-+ 0]|'.){0,9})(\d*)(?:\.(\d*))?(.?)/gsu;
const RADIXES: Readonly<Record<string, number>> = { d: 10, i: 10, u: 10, x: 16, X: 16, o: 8, b: 2 };
const MAX_PRECISION = 100;
const STEPS_PER_CONVERSION = 40;

export const printf: Described<Filter> = {
  summary: "Writes a value, or the items of a list, and any further arguments by a format as in C.",
  example: '{{ 3.14159 | printf("%06.2f") }}',
  input: ["text", "list"],
  args: [
    { ...printed("format", "a format"), check: checkFormat },
    { name: "values", takes: ["text"], optional: true, rest: true },
  ],
  gives: "string",
  run(value, [format, ...more], context) {
    const values = [...(Array.isArray(value) ? value : [value]), ...more];
    let next = 0;
    const pattern = context.print(format);
    // Every match is found before the first is charged.
    context.charge(pattern.length * 5);
    return pattern.replace(CONVERSION, (...match: string[]) => {
      const [whole, position, flags = "", width, digits, letter = ""] = match;
      context.charge(STEPS_PER_CONVERSION);
      if (whole === "%%") return "%";
      checkConversion(letter, digits);
      const item = values[position ? Number(position) - 1 : next++];
      if (item === undefined) throw expected("as many values as the format has places");
      const precision = digits === undefined ? undefined : Number(digits);
      const text =
        letter === "s"
          ? take(context.print(item), precision ?? Infinity, context)
          : formatNumber(exactly(toDecimal(item, context)), letter, precision, context);
      return align(text, flags, Number(width), letter !== "s", context);
    });
  },
};

function checkFormat(format: unknown, scope: Scope): void {
  for (const [whole, , , , digits, letter = ""] of scope.print(format).matchAll(CONVERSION)) {
    if (whole !== "%%") checkConversion(letter, digits);
  }
}

function checkConversion(letter: string, precision: string | undefined): void {
  if (!/^[sdiuxXobfeEg]$/.test(letter)) {
    throw expected("%s, %d, %i, %u, %x, %X, %o, %b, %f, %e, %E, %g or %% in the format");
  }
  if (/[feg]/i.test(letter) && Number(precision) > MAX_PRECISION) {
    throw expected(`a precision of at most ${MAX_PRECISION}`);
  }
}

function formatNumber(
  value: number | bigint,
  letter: string,
  precision: number | undefined,
  context: Context,
): string {
  context.reserve(precision ?? 0);
  const radix = RADIXES[letter];
  if (radix) {
    const whole = typeof value === "bigint" ? value : BigInt(Math.trunc(value));
    const digits = (whole < 0 ? -whole : whole).toString(radix).padStart(precision ?? 0, "0");
    return (whole < 0 ? "-" : "") + (letter === "X" ? digits.toUpperCase() : digits);
  }
  const places = precision ?? 6;
  if (letter === "g") return String(Number(Number(value).toPrecision(places || 1)));
  if (letter === "f") {
    if (typeof value === "number" && Math.abs(value) < 1e21) return value.toFixed(places);
    return BigInt(value) + (0).toFixed(places).slice(1);
  }
  const exponential = Number(value)
    .toExponential(places)
    .replace(/(?<=e.)\d$/, "0$&");
  return letter === "E" ? exponential.toUpperCase() : exponential;
}

function align(
  text: string,
  flags: string,
  width: number,
  isNumber: boolean,
  context: Context,
): string {
  const [choice = "", chosen] = /'(.)/su.exec(flags) ?? [];
  const has = (flag: string): boolean => flags.replace(choice, "").includes(flag);
  const digits = isNumber ? text.replace("-", "") : text;
  const sign = !isNumber ? "" : digits !== text ? "-" : has("+") ? "+" : has(" ") ? " " : "";
  const lacking = width && Math.max(0, width - sign.length - lengthOf(digits, context));
  context.reserve(text.length + lacking * (chosen?.length ?? 1));
  if (has("-")) return sign + digits + (chosen ?? " ").repeat(lacking);
  if (has("0")) return sign + "0".repeat(lacking) + digits;
  return (chosen ?? " ").repeat(lacking) + sign + digits;
}
