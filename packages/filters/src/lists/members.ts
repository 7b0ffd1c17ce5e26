// Filters that take a list or an object, as a loop does.
import {
  type Context,
  type Described,
  type Filter,
  type Items,
  itemsOf,
  type Result,
} from "@infill/core";
import { expected } from "../arguments.js";
import { lengthOf } from "../graphemes.js";

const STEPS_PER_MEMBER = 4;
const KEY: Result = { either: ["string", "integer"] };

export const length: Described<Filter> = {
  summary: "How many characters a text has, or how many items a list or an object.",
  example: '{{ ["tea", "cup"] | length }}',
  input: ["string", "list", "object"],
  args: [],
  gives: "integer",
  means: "length",
  run(value, _args, context) {
    if (typeof value === "string") return lengthOf(value, context);
    if (Array.isArray(value)) return value.length;
    return membersOf(value, "a text, a list or an object", context).values.length;
  },
};

export const keys: Described<Filter> = {
  summary: "The keys of an object, or the positions of a list.",
  example: "{{ { S: 4, M: 0 } | keys | join }}",
  input: ["object", "list"],
  args: [],
  gives: { list: KEY },
  means: "keys",
  run(value, _args, context) {
    const items = membersOf(value, "an object", context);
    return items.keys ?? [...items.values.keys()];
  },
};

export const entries: Described<Filter> = {
  summary: "An object as a list of keys and values.",
  example: "{{ { S: 4 } | entries }}",
  input: ["object", "list"],
  args: [],
  gives: { list: { object: { key: KEY, value: "item" } } },
  run(value, _args, context) {
    const items = membersOf(value, "an object", context);
    return items.values.map((item, index) => ({
      key: items.keys ? items.keys[index] : index,
      value: item,
    }));
  },
};

function membersOf(value: unknown, what: string, context: Context): Items {
  const items = itemsOf(value, context);
  if (!items) throw expected(what);
  context.charge(items.values.length * STEPS_PER_MEMBER);
  return items;
}
