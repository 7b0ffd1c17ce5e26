// Reads the places of a printf format.
import { expected } from "../arguments.js";

/** One place, such as `%-8.2f`. */
export interface Conversion {
  /** From 0. Without one it takes the next value. */
  readonly position: number | undefined;
  /** Any of `-+ 0#'`. */
  readonly flags: string;
  readonly fill: string;
  readonly width: number;
  readonly precision: number | undefined;
  readonly letter: string;
}

/**
 * In C an apostrophe groups thousands, and in PHP it comes before the character to pad with. It is
 * C's in `%'d`, `%'.2f` and `%'12.2f`, and PHP's in `%'.10d`, `%'010d` and `%'*8s`.
 */
export const CONVERSION =
  /%(?:([1-9]\d{0,8})\$)?((?:[-+ 0#]|'(?=(?:[1-9]\d{0,8})?l{0,2}[diuf](?![-\d])|(?:[1-9]\d{0,8})?\.\d{1,3}l?[fFgG])|'.){0,9})(\d*)(?:\.(\d*))?l{0,2}(.?)/gsu;

const MAX_PRECISION = 100;

export function readConversion([
  ,
  position,
  written = "",
  width,
  digits,
  letter = "",
]: readonly string[]): Conversion {
  if (!/^[sdiuxXobfFeEgG]$/.test(letter)) {
    throw expected("%s, %d, %i, %u, %x, %X, %o, %b, %f, %e, %E, %g, %G or %% in the format");
  }
  const precision = digits === undefined ? undefined : Number(digits);
  const isFloat = /[feg]/i.test(letter);
  if (isFloat && (precision ?? 0) > MAX_PRECISION) {
    throw expected(`a precision of at most ${MAX_PRECISION}`);
  }
  const [choice = "", fill = " "] = /'(.)/su.exec(written) ?? [];
  const flags = written.replace(choice, "");
  // A whole number's precision is its own padding with zeros.
  const ignoresZero = precision !== undefined && !isFloat && letter !== "s";
  return {
    position: position ? Number(position) - 1 : undefined,
    flags: ignoresZero ? flags.replaceAll("0", "") : flags,
    fill,
    width: Number(width),
    precision,
    letter,
  };
}
