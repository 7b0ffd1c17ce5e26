import {
  type Context,
  type Described,
  type Filter,
  type Parameter,
  type Scope,
  toDecimal,
  toNumber,
} from "@infill/core";
import { expected, optionsOf } from "../arguments.js";
import { intlObject } from "./cache.js";

const OPTION_NAMES = [
  "locale",
  "style",
  "currency",
  "currencyDisplay",
  "currencySign",
  "unit",
  "unitDisplay",
  "notation",
  "compactDisplay",
  "signDisplay",
  "useGrouping",
  "numberingSystem",
  "minimumIntegerDigits",
  "minimumFractionDigits",
  "maximumFractionDigits",
  "minimumSignificantDigits",
  "maximumSignificantDigits",
  "roundingMode",
  "roundingPriority",
  "roundingIncrement",
  "trailingZeroDisplay",
];

/** Intl is the judge of the options' values. */
const FORMAT: Parameter = {
  name: "format",
  summary: "fraction digits or options",
  takes: ["number", "object"],
  optional: true,
  options: OPTION_NAMES.map((name) => ({ name, takes: ["text"], optional: true })),
};
const PERCENT = { style: "percent" };

export const formatNumber: Described<Filter> = {
  summary: "Writes a number as the locale does, with so many fraction digits or with options.",
  example: "{{ 1234.5 | formatNumber(2) }}",
  input: ["number"],
  args: [{ ...FORMAT, check: (given, scope) => void formatterOf({}, given, scope) }],
  gives: "string",
  run: (value, [given], context) => format(value, {}, given, context),
};

export const percent: Described<Filter> = {
  summary: "Writes a fraction as a percentage.",
  example: "{{ 0.256 | percent(1) }}",
  input: ["number"],
  args: [{ ...FORMAT, check: (given, scope) => void formatterOf(PERCENT, given, scope) }],
  gives: "string",
  run: (value, [given], context) => format(value, PERCENT, given, context),
};

export const currency: Described<Filter> = {
  summary: "Writes an amount of money as the locale does.",
  example: '{{ 9.5 | currency("EUR") }}',
  input: ["number"],
  args: [
    {
      name: "code",
      summary: "a currency code",
      takes: ["string"],
      check: (code) => void money(code),
    },
    {
      ...FORMAT,
      check: (given, scope, [code]) => void formatterOf(money(code ?? "EUR"), given, scope),
    },
  ],
  gives: "string",
  run: (value, [code, given], context) => format(value, money(code), given, context),
};

function money(code: unknown): object {
  if (/^[a-z]{3}$/i.test(code as string)) return { style: "currency", currency: code };
  throw expected('a currency code of three letters, such as "EUR"');
}

function format(value: unknown, base: object, given: unknown, context: Context): string {
  const formatter = formatterOf(base, given, context);
  const decimal = toDecimal(value, context);
  // As text, a number keeps digits that a double would lose.
  const text = formatter.format(typeof value === "number" ? value + 0 : (decimal as `${number}`));
  context.charge(text.length);
  return text;
}

function formatterOf(base: object, given: unknown, scope: Scope): Intl.NumberFormat {
  const { locale = scope.locale, ...options } =
    given === undefined || typeof given === "object"
      ? optionsOf(given, FORMAT)
      : fractionDigits(toNumber(given, scope));
  return intlObject(Intl.NumberFormat, scope.print(locale), { ...base, ...options }, scope);
}

function fractionDigits(digits: number): Record<string, unknown> {
  return { minimumFractionDigits: digits, maximumFractionDigits: digits };
}
