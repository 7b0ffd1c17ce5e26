import {
  type Described,
  exactly,
  type Filter,
  type Parameter,
  toDecimal,
  toNumber,
} from "@infill/core";

const MAX_DIGITS = 100;
const STEPS_TO_ROUND = 10;

export const DIGITS: Parameter = {
  name: "digits",
  summary: "digits",
  takes: ["integer"],
  optional: true,
  min: -MAX_DIGITS,
  max: MAX_DIGITS,
};

/** Rounds the digits that a number prints as, so that 1.005 gives 1.01. A half goes away from zero. */
export function rounding(direction: "nearest" | "down" | "up"): Filter {
  return (value, [given = 0], context) => {
    const digits = toNumber(given, context);
    const decimal = toDecimal(value, context);
    const [mantissa = "", exponent = 0] = decimal.split(/e/i);
    const [whole, fraction = ""] = mantissa.split(".");
    const excess = fraction.length - Number(exponent) - digits;
    if (excess <= 0) return exactly(decimal);

    context.charge(STEPS_TO_ROUND + excess + Math.abs(digits));
    const all = BigInt(whole + fraction);
    const unit = 10n ** BigInt(excess);
    const rest = all % unit;
    const sign = rest < 0n ? -1n : 1n;
    const goesOut = { nearest: 2n * rest * sign >= unit, down: rest < 0n, up: rest > 0n }[
      direction
    ];
    const kept = all / unit + (goesOut ? sign : 0n);
    return digits > 0 ? Number(`${kept}e-${digits}`) : exactly(`${kept * 10n ** BigInt(-digits)}`);
  };
}

export const abs: Described<Filter> = {
  summary: "A number without its sign.",
  example: "{{ -2.5 | abs }}",
  input: ["number"],
  args: [],
  gives: "number",
  run: (value, _args, context) => exactly(toDecimal(value, context).replace(/^[+-]/, "")),
};
