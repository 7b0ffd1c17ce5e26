// i18next's built-in formats.
import { type Context, InfillError, isPlainObject, toDecimal, toNumber } from "@infill/core";
import { intl } from "./intl.js";

type Options = Record<string, unknown>;
type Format = (value: unknown, locale: string, options: Options, context: Context) => string;

/** The options that a call may give beside its values, as in `{ price, currency: "EUR" }`. */
const LOOSE_OPTIONS =
  /^(m..imum\w+Digits|currency(Display|Sign)?|useGrouping|notation|(date|time)Style|timeZone|range|locale)$/;
const STEPS_PER_ITEM = 10;

const number: Format = (value, locale, options, context) =>
  intl(Intl.NumberFormat, locale, options, context).format(
    typeof value === "number" ? value : (toDecimal(value, context) as `${number}`),
  );

export const FORMATS: Readonly<Record<string, Format>> = {
  number,
  currency: (value, locale, options, context) =>
    number(value, locale, { ...options, style: "currency" }, context),
  datetime(value, locale, options, context) {
    if (!(value instanceof Date || typeof value === "number")) {
      throw new InfillError("plugin", "Expected a Date or epoch milliseconds");
    }
    const zoned = { timeZone: context.timeZone, ...options };
    return intl(Intl.DateTimeFormat, locale, zoned, context).format(value);
  },
  relativetime: (value, locale, options, context) =>
    intl(Intl.RelativeTimeFormat, locale, options, context).format(
      toNumber(value, context),
      (options.range || "day") as Intl.RelativeTimeFormatUnit,
    ),
  list(value, locale, options, context) {
    if (!Array.isArray(value)) throw new InfillError("plugin", "Expected a list");
    context.charge(value.length * STEPS_PER_ITEM);
    const items = value.map((item) => context.print(item));
    context.reserve(items.reduce((length, item) => length + item.length, 0));
    return intl(Intl.ListFormat, locale, options, context).format(items);
  },
};

/** A format as a filter. Its arguments are the value's name, and the options in the message. */
export function applyFormat(
  format: Format,
  value: unknown,
  [name, written]: readonly unknown[],
  context: Context,
): string {
  const { data } = context;
  const given = Object.entries(isPlainObject(data) ? data : {});
  context.charge(given.length);
  const loose = given.filter(
    ([key, option]) => key !== name && LOOSE_OPTIONS.test(key) && option !== undefined,
  );
  const own = context.read(context.read(data, "formatParams"), name as string);
  const all: Options = {
    ...(written as Options),
    ...Object.fromEntries(loose),
    ...(own as Options),
  };
  const { lng, locale = lng ?? context.locale, ...options } = all;
  return format(value, context.print(locale), options, context);
}
