import {
  asNumber,
  type Context,
  checkArgument,
  type Described,
  type Filter,
  type InfillError,
  isPlainObject,
  isYes,
  type Parameter,
} from "@infill/core";
import { listOf, optional, optionsOf } from "../arguments.js";
import { intlObject } from "../intl/cache.js";
import { PATH, pluck } from "./pluck.js";

/** The collator takes quadratic time on some text, so it sees only this much of each key. */
const COLLATED_LENGTH = 200;

const OPTIONS: Parameter = {
  name: "options",
  takes: ["object"],
  optional: true,
  options: [{ name: "descending", takes: ["any"], optional: true }],
};

export const sort: Described<Filter> = {
  summary:
    "Sorts items, or by what they have at a path: numbers and dates by size, then text, then gaps.",
  example: "{{ [2, 10, 1] | sort({ descending: true }) }}",
  input: ["list"],
  args: [
    // The options may stand in place of the path.
    optional({ ...PATH, takes: [...PATH.takes, "object"], options: OPTIONS.options }),
    OPTIONS,
  ],
  gives: { list: "item", filled: true },
  run(value, args, context) {
    const [path, options] = isPlainObject(args[0]) ? [undefined, args[0]] : args;
    checkArgument(OPTIONS, options, context);
    const direction = isYes(optionsOf(options, OPTIONS).descending) ? -1 : 1;
    const items = listOf(value, context);
    context.charge(items.length * (5 + Math.log2(items.length + 1)));
    const keys = path === undefined ? items : pluck(items, path, context);

    const numbers: [number | bigint, unknown][] = [];
    const texts: [string, unknown][] = [];
    const gaps: unknown[] = [];
    for (const [i, key] of keys.entries()) {
      const size = sizeOf(key, context);
      if (size !== undefined) numbers.push([size, items[i]]);
      else if ((key ?? "") === "") gaps.push(items[i]);
      else texts.push([context.print(key), items[i]]);
    }

    numbers.sort(([a], [b]) => direction * order(a, b));
    const collator = intlObject(Intl.Collator, context.locale, { numeric: true }, context);
    texts.sort(([a], [b]) => {
      context.charge(2 + (a.length + b.length) / 4);
      const start = collator.compare(a.slice(0, COLLATED_LENGTH), b.slice(0, COLLATED_LENGTH));
      return direction * (start || order(a.slice(COLLATED_LENGTH), b.slice(COLLATED_LENGTH)));
    });
    return [...[...numbers, ...texts].map((entry) => entry[1]), ...gaps];
  },
};

function order<Key extends string | number | bigint>(a: Key, b: Key): number {
  return a < b ? -1 : Number(a > b);
}

function sizeOf(key: unknown, context: Context): number | bigint | undefined {
  const value = key instanceof Date ? key.getTime() : key;
  if (typeof value === "number") return Number.isNaN(value) ? undefined : value;
  try {
    return asNumber(value, context);
  } catch (error) {
    // "10.100.100.100" is text, unless the host has asked to hear of whatever reads two ways.
    if (context.decimal === "unknown" || (error as InfillError).code === "limit") throw error;
    return undefined;
  }
}
