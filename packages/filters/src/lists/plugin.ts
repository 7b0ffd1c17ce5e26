import { definePlugin, type Filter, type Plugin, type Transformer, toNumber } from "@infill/core";
import { expected, listOf } from "../arguments.js";
import { lastGrapheme, take } from "../graphemes.js";
import { piecesAround } from "../search.js";
import { entries, keys, length } from "./members.js";
import { pluck } from "./pluck.js";
import { groupBy, reverse, slice, where } from "./select.js";
import { sort } from "./sort.js";

const STEPS_PER_SET_ENTRY = 8;

/** A program may have filters of its own by these names. */
const YIELDING = { length, where, groupBy, slice, reverse, keys, entries };

/** `range`, and filters that split, join, pick from and reorder lists. */
export function lists(): Plugin {
  return definePlugin({
    name: "lists",
    transformers: { range },
    filters: {
      split,
      join,
      map: (value, [path], context) => pluck(listOf(value, context), path, context),
      first: (value, _args, context) =>
        typeof value === "string"
          ? take(value, 1, context) || undefined
          : listOf(value, context)[0],
      last: (value, _args, context) =>
        typeof value === "string" ? lastGrapheme(value, context) : listOf(value, context).at(-1),
      compact: (value, _args, context) =>
        listOf(value, context).filter((item) => item !== undefined && item !== null && item !== ""),
      sort,
      distinct,
      ...YIELDING,
    },
    yields: Object.keys(YIELDING),
  });
}

const range: Transformer = (args, context) => {
  const bounds = args.map((arg) => toNumber(arg, context));
  if (!bounds.length || bounds.length > 2 || !bounds.every(Number.isInteger)) {
    throw expected("one or two whole numbers");
  }
  const [from = 0, to = 0] = bounds.length === 1 ? [0, ...bounds] : bounds;
  const length = Math.max(0, to - from);
  context.charge(length);
  const numbers = new Array<number>(length);
  for (let i = 0; i < length; i++) numbers[i] = from + i;
  return numbers;
};

/** Without a separator it reads a list as people type one: `a, b,c`. Empty text has no items. */
const split: Filter = (value, [separator], context) => {
  if (typeof value === "object") throw expected("text to split");
  const text = context.print(value);
  if (separator !== undefined) return text ? piecesAround(separator, text, context) : [];
  return text.trim() ? piecesAround(",", text, context).map((piece) => piece.trim()) : [];
};

const join: Filter = (value, [separator = ", "], context) => {
  const glue = context.print(separator);
  const items = listOf(value, context);
  let text = "";
  for (let i = 0; i < items.length; i++) {
    const piece = (i ? glue : "") + context.print(items[i]);
    context.charge(2);
    context.reserve(piece.length);
    text += piece;
  }
  return text;
};

/** Objects are the same if they print the same. 1 and "1" are not. */
const distinct: Filter = (value, _args, context) => {
  const primitives = new Set<unknown>();
  const objects = new Set<unknown>();
  return listOf(value, context).filter((item) => {
    const isObject = typeof item === "object" && item !== null;
    const [seen, key] = isObject ? [objects, context.print(item)] : [primitives, item];
    context.charge(STEPS_PER_SET_ENTRY + (typeof key === "string" ? key.length / 8 : 0));
    return !seen.has(key) && seen.add(key);
  });
};
