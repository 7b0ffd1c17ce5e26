import { type Context, definePlugin, type Filter, type Plugin, toDecimal } from "@infill/core";
import { expected, listOf, optionsOf } from "../arguments.js";
import { intlObject } from "./cache.js";
import { createForms } from "./forms.js";

const NUMBER_OPTIONS = [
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
const STEPS_PER_LIST_ITEM = 10;

/** Filters that write numbers, money, lists and plural forms as the locale does. */
export function intl(): Plugin {
  return definePlugin({
    name: "intl",
    filters: {
      formatNumber: (value, [options], context) => format(value, {}, options, context),
      percent: (value, [options], context) => format(value, { style: "percent" }, options, context),
      currency: (value, [currency, options], context) => {
        if (typeof currency !== "string" || !/^[a-z]{3}$/i.test(currency)) {
          throw expected('a currency code of three letters, such as "EUR"');
        }
        return format(value, { style: "currency", currency }, options, context);
      },
      list,
      forms: createForms(),
    },
  });
}

function format(value: unknown, base: object, given: unknown, context: Context): string {
  const { locale = context.locale, ...options } =
    typeof given === "number"
      ? { locale: undefined, minimumFractionDigits: given, maximumFractionDigits: given }
      : optionsOf(given, NUMBER_OPTIONS);
  const all = { ...base, ...options };
  const formatter = intlObject(Intl.NumberFormat, context.print(locale), all, context);
  const decimal = toDecimal(value, context);
  // As text, a number keeps digits that a double would lose.
  const text = formatter.format(typeof value === "number" ? value + 0 : (decimal as `${number}`));
  context.charge(text.length);
  return text;
}

const list: Filter = (value, [given], context) => {
  const { locale = context.locale, ...options } =
    given === "and" || given === "or"
      ? { locale: undefined, type: given === "or" ? "disjunction" : "conjunction" }
      : optionsOf(given, ["locale", "type", "style"]);
  const items = listOf(value, context);
  context.charge(items.length * STEPS_PER_LIST_ITEM);
  const texts = items.map((item) => context.print(item));
  const length = texts.reduce((sum, text) => sum + text.length + 2, 0);
  context.reserve(length);
  context.charge(length / 2);
  return intlObject(Intl.ListFormat, context.print(locale), options, context).format(texts);
};
