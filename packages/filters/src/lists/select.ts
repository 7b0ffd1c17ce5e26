// Filters that keep some of a list's items, or arrange them.
import { type Context, type Filter, isEqual, isYes, toNumber } from "@infill/core";
import { expected, listOf } from "../arguments.js";
import { graphemes, lengthOf, take } from "../graphemes.js";
import { pluck } from "./pluck.js";

const STEPS_PER_GROUPED = 8;
const CHARACTERS_PER_STEP = 8;

export const where: Filter = (value, [path, wanted], context) => {
  const items = listOf(value, context);
  const fits = (found: unknown = null): boolean => {
    if (wanted === undefined) return isYes(found);
    context.charge(1 + (typeof found === "string" ? found.length / CHARACTERS_PER_STEP : 0));
    return found === null || wanted === null ? found === wanted : isEqual(found, wanted, context);
  };
  const values = pluck(items, path, context);
  return items.filter((_, index) => fits(values[index]));
};

/** Keys are the same if they print the same. Items without one come under `null`. */
export const groupBy: Filter = (value, [path], context) => {
  const items = listOf(value, context);
  const groups = new Map<string | null, { key: unknown; items: unknown[] }>();
  for (const [index, key = null] of pluck(items, path, context).entries()) {
    const text = key === null ? key : context.print(key);
    context.charge(STEPS_PER_GROUPED + (text?.length ?? 0) / CHARACTERS_PER_STEP);
    const group = groups.get(text) ?? { key, items: [] };
    group.items.push(items[index]);
    groups.set(text, group);
  }
  return [...groups.values()];
};

/** From `start` up to, but not including, `end`. A negative position counts from the end. */
export const slice: Filter = (value, [start, end], context) => {
  const from = positionOf(start, context);
  const to = end === undefined ? Infinity : positionOf(end, context);
  if (typeof value !== "string") return listOf(value, context).slice(from, to);
  const upTo = (position: number): string =>
    take(
      value,
      position < 0 ? Math.max(lengthOf(value, context) + position, 0) : position,
      context,
    );
  return upTo(to).slice(upTo(from).length);
};

export const reverse: Filter = (value, _args, context) =>
  typeof value === "string"
    ? [...graphemes(value, context)].reverse().join("")
    : listOf(value, context).toReversed();

function positionOf(arg: unknown, context: Context): number {
  const position = arg === undefined ? Number.NaN : toNumber(arg, context);
  if (Number.isInteger(position)) return position;
  throw expected("a position: a whole number");
}
