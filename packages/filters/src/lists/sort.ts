import {
  asNumber,
  type Context,
  type Filter,
  type InfillError,
  isPlainObject,
  isYes,
} from "@infill/core";
import { listOf, optionsOf } from "../arguments.js";
import { intlObject } from "../intl/cache.js";
import { pluck } from "./pluck.js";

/** The collator takes quadratic time on some text, so it sees only this much of each key. */
const COLLATED_LENGTH = 200;

/** A stable sort of a copy: numbers and dates by size, then text, then what has no key. */
export const sort: Filter = (value, args, context) => {
  const [path, options] = isPlainObject(args[0]) ? [undefined, args[0]] : args;
  const direction = isYes(optionsOf(options, ["descending"]).descending) ? -1 : 1;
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
