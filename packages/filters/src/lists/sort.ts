import { type Context, type Filter, isPlainObject, isYes } from "@infill/core";
import { decimalOf, exactly, listOf, optionsOf } from "../arguments.js";
import { intlObject } from "../intl/cache.js";
import { pluck } from "./pluck.js";

type Compare = (a: number, b: number) => number;

/** A stable sort of a copy. Items with nothing to sort by come last. */
export const sort: Filter = (value, args, context) => {
  const [path, options] = isPlainObject(args[0]) ? [undefined, args[0]] : args;
  const direction = isYes(optionsOf(options, ["descending"]).descending) ? -1 : 1;
  const items = listOf(value, context);
  context.charge(items.length * (3 + Math.log2(items.length + 1)));
  const keys = path === undefined ? items : pluck(items, path, context);
  const present: number[] = [];
  const absent: number[] = [];
  for (const [i, key] of keys.entries()) ((key ?? "") === "" ? absent : present).push(i);
  const compare = bySize(keys, present, context) ?? byAlphabet(keys, context);
  return [...present.sort((a, b) => direction * compare(a, b)), ...absent].map((i) => items[i]);
};

/** Applies when every key is a date or a number, be it written as text. */
function bySize(
  keys: readonly unknown[],
  present: readonly number[],
  context: Context,
): Compare | undefined {
  const sizes: (number | bigint)[] = keys.map(() => 0);
  for (const i of present) {
    const key = keys[i];
    const decimal = decimalOf(key instanceof Date ? key.getTime() : key, context);
    if (decimal === undefined) return undefined;
    sizes[i] = exactly(decimal);
  }
  return (a, b) => {
    const [first = 0, second = 0] = [sizes[a], sizes[b]];
    return first < second ? -1 : Number(first > second);
  };
}

function byAlphabet(keys: readonly unknown[], context: Context): Compare {
  const collator = intlObject(Intl.Collator, context.locale, { numeric: true }, context);
  const texts = keys.map((key) => context.print(key));
  return (a, b) => {
    const [first = "", second = ""] = [texts[a], texts[b]];
    context.charge(2 + (first.length + second.length) / 4);
    return collator.compare(first, second);
  };
}
