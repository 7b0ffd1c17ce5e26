// Filters that take a list or an object, as a loop does.
import { type Context, type Filter, type Items, itemsOf } from "@infill/core";
import { expected } from "../arguments.js";
import { lengthOf } from "../graphemes.js";

const STEPS_PER_MEMBER = 4;

export const length: Filter = (value, _args, context) => {
  if (typeof value === "string") return lengthOf(value, context);
  if (Array.isArray(value)) return value.length;
  return membersOf(value, "a text, a list or an object", context).values.length;
};

export const keys: Filter = (value, _args, context) => {
  const items = membersOf(value, "an object", context);
  return items.keys ?? [...items.values.keys()];
};

export const entries: Filter = (value, _args, context) => {
  const items = membersOf(value, "an object", context);
  return items.values.map((item, index) => ({
    key: items.keys ? items.keys[index] : index,
    value: item,
  }));
};

function membersOf(value: unknown, what: string, context: Context): Items {
  const items = itemsOf(value);
  if (!items) throw expected(what);
  context.charge(items.values.length * STEPS_PER_MEMBER);
  return items;
}
