import {
  type Description,
  type Filter,
  InfillError,
  type Plugin,
  parseOffset,
  toDecimal,
  toNumber,
} from "@infill/core";
import { countsOf } from "./counts.js";
import type { Kind, Styles } from "./styles.js";

const ISO_DATE = /^(\d{4}-\d\d-\d\d)(T\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d))?$/;

/** What the arguments of a message compile to. */
export function filtersFor(styles: Styles): Record<string, Filter> {
  const number: Filter = (value, [style], context) => {
    const { format, scale } = styles.number(style as string, context.locale, context);
    if (typeof value === "number") return format.format(value * scale);
    if (typeof value === "bigint" && Number.isInteger(scale)) {
      return format.format(value * BigInt(scale));
    }
    // As text, a number keeps digits that a double would lose.
    const decimal = toDecimal(value, context) as `${number}`;
    return format.format(scale === 1 ? decimal : Number(decimal) * scale);
  };

  const dateAs =
    (kind: Kind): Filter =>
    (value, [style], context) => {
      const { time, isDay } = readDate(value);
      // A calendar day is the same in every zone, and older runtimes take no offset as a zone.
      const offset = isDay ? 0 : parseOffset(context.timeZone);
      const zone = offset === undefined ? context.timeZone : "UTC";
      const format = styles.date(kind, style as string, context.locale, zone, context);
      if (offset && format.resolvedOptions().timeZoneName) {
        const reason = 'This style names the zone, and so needs one such as "Asia/Tokyo"';
        throw new InfillError("plugin", reason, { setting: "timeZone" });
      }
      return format.format(time + (offset ?? 0));
    };

  return {
    "icu.argument": (value) => (value === false ? "" : value),
    "icu.count": (value, [offset], context) =>
      countsOf(context).write(toNumber(value, context) - (offset as number)),
    "icu.number": number,
    "icu.date": dateAs("date"),
    "icu.time": dateAs("time"),
  };
}

function readDate(value: unknown): { time: number; isDay: boolean } {
  const [, day, clock] = (typeof value === "string" && ISO_DATE.exec(value)) || [];
  // `Date` would take 31 April for 1 May.
  const isReadable = day
    ? new Date(day).toJSON()?.startsWith(day)
    : value instanceof Date || typeof value === "number";
  const time = isReadable ? new Date(value as string | number | Date).getTime() : Number.NaN;
  if (!Number.isNaN(time)) return { time, isDay: !!day && !clock };
  const reason = "Expected a Date, epoch milliseconds, or ISO 8601 text: a day, or with an offset";
  throw new InfillError("plugin", reason);
}

function styled(summary: string, input: "number" | "date"): Description {
  return { summary, input: [input], args: [{ name: "style", takes: ["string"] }], gives: "string" };
}

export const describes: Plugin["describes"] = {
  filters: {
    "icu.argument": {
      summary: "Gives a value as it is, but nothing for false.",
      input: ["any"],
      args: [],
      gives: "input",
      keepsMarkup: true,
    },
    "icu.count": {
      summary: "Writes a plural's number, less its offset.",
      input: ["number"],
      args: [{ name: "offset", takes: ["integer"] }],
      gives: "string",
    },
    "icu.number": /* @__PURE__ */ styled("Writes a number as the locale does.", "number"),
    "icu.date": /* @__PURE__ */ styled("Writes a date as the locale does.", "date"),
    "icu.time": /* @__PURE__ */ styled("Writes a time as the locale does.", "date"),
  },
};
