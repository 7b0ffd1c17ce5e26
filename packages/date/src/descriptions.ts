// What the plugin says of itself. A literal is checked by running the render's own code on a sample.
import {
  type Description,
  isPlainObject,
  type Parameter,
  type Plugin,
  type Scope,
} from "@infill/core";
import { formatDate, formatPhpDate } from "./format.js";
import { instantAt } from "./moment.js";
import { type DateOptions, ORDERS, settle, UNITS } from "./options.js";
import { readMoment } from "./read.js";
import { AMOUNTS, shift } from "./shift.js";
import { isStyle } from "./style.js";

const SAMPLE = Date.UTC(2031, 2, 8);

function option(name: string, summary: string, oneOf?: readonly string[]): Parameter {
  return {
    name,
    summary,
    takes: ["string", "null"],
    optional: true,
    ...(oneOf && { oneOf }),
    check: (value, scope) => formatDate(SAMPLE, [{ [name]: value }], {}, scope),
  };
}

const COMMON = [
  option("timeZone", "a time zone"),
  option("locale", "a language tag"),
  option("order", "the order of day, month and year", ORDERS),
  option("unit", "what a number counts", UNITS),
];
const WITH_TIME = [...COMMON, option("time", "the style of the time of day", ["short", "medium"])];

const OPTIONS: Parameter = { name: "options", takes: ["object"], optional: true, options: COMMON };

function checkAmounts(amounts: unknown, scope: Scope): void {
  shift(instantAt(SAMPLE), amounts, settle(undefined, {}, scope));
}

const FILTERS: Readonly<Record<string, Description>> = {
  date: {
    summary: "Writes a date in a style (short, medium, long, full) or by a pattern.",
    example: '{{ "2031-03-08" | date("d MMMM yyyy") }}',
    input: ["date"],
    args: [
      {
        name: "format",
        summary: "a style or a pattern",
        takes: ["string", "object"],
        optional: true,
        options: WITH_TIME,
        check: (format, scope) => formatDate(SAMPLE, [format], {}, scope),
      },
      {
        ...OPTIONS,
        options: WITH_TIME,
        // Only a style takes `time`. A bad format has been reported at its own place.
        check(given, scope, [format]) {
          if (typeof format !== "string" || !isPlainObject(given)) return;
          formatDate(SAMPLE, [isStyle(format) ? format : "d", given], {}, scope);
        },
      },
    ],
    gives: "string",
  },
  phpDate: {
    summary: "Writes a date by a format of PHP's date(), in English.",
    example: '{{ "2031-03-08" | phpDate("l, F jS Y") }}',
    input: ["date"],
    args: [
      {
        name: "format",
        summary: "a format",
        takes: ["string"],
        check: (format, scope) => formatPhpDate(SAMPLE, [format], {}, scope),
      },
      OPTIONS,
    ],
    gives: "string",
  },
  shift: {
    summary: "Moves a date forward, or back by a negative amount.",
    example: '{{ "2031-03-08" | shift({ days: 3 }) }}',
    input: ["date"],
    args: [
      {
        name: "amounts",
        takes: ["object"],
        options: AMOUNTS.map((name) => ({
          name,
          takes: [name === "months" || name === "days" ? "integer" : "number", "null"],
          optional: true,
        })),
        check: checkAmounts,
      },
      OPTIONS,
    ],
    gives: "date",
  },
  relative: {
    summary: "Says in words how far a date is from now.",
    example: "{{ now() | shift({ days: 3 }) | relative }}",
    input: ["date"],
    args: [OPTIONS],
    gives: "string",
  },
};

export function describe({ order, unit }: DateOptions): NonNullable<Plugin["describes"]> {
  const value: Parameter = {
    name: "value",
    takes: ["date", "null"],
    optional: true,
    check(written, scope, args) {
      // Options that are no literal may say how to read it.
      if (written === null || (args.length > 1 && args[1] === undefined)) return;
      readMoment(written, settle(args[1], { order, unit }, scope));
    },
  };
  return {
    transformers: {
      now: { summary: "The time of the render.", example: "{{ now() }}", args: [], gives: "date" },
      date: {
        summary: "Reads a date, and gives its year, month, day and other numbers by name.",
        example: '{{ date("8 March 2031").year }}',
        args: [value, OPTIONS],
        // It is a date and has fields at once, which no one kind says.
        gives: "any",
      },
    },
    filters: FILTERS,
  };
}
