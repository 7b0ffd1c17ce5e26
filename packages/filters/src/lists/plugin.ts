import {
  type Described,
  definePlugin,
  described,
  type Filter,
  type Plugin,
  type Transformer,
  toNumber,
} from "@infill/core";
import { expected, listOf, optional, printed } from "../arguments.js";
import { lastGrapheme, take } from "../graphemes.js";
import { piecesAround, SEARCH } from "../search.js";
import { entries, keys, length } from "./members.js";
import { PATH, pluck } from "./pluck.js";
import { concat, groupBy, reverse, slice, where } from "./select.js";
import { sort } from "./sort.js";

const STEPS_PER_SET_ENTRY = 8;

/** A program may have filters of its own by these names. */
const YIELDING = { length, where, groupBy, slice, concat, reverse, keys, entries };

/** `range`, and filters that split, join, pick from and reorder lists. */
export function lists(): Plugin {
  const members = described({
    transformers: { range },
    filters: { split, join, map, first, last, compact, sort, distinct, ...YIELDING },
  });
  return definePlugin({
    name: "lists",
    ...members,
    // It checks its own arguments, since the options may be the first or the second.
    filters: { ...members.filters, sort: sort.run },
    yields: Object.keys(YIELDING),
  });
}

const range: Described<Transformer> = {
  summary: "The whole numbers from 0 up to one bound, or between two. The end is left out.",
  example: "{{ range(1, 4) }}",
  args: [
    { name: "bound", takes: ["integer"] },
    { name: "end", takes: ["integer"], optional: true },
  ],
  gives: { list: "integer" },
  run(args, context) {
    const bounds = args.map((arg) => toNumber(arg, context));
    // A third would be taken for a step.
    if (bounds.length > 2) throw expected("one or two whole numbers");
    const [from = 0, to = 0] = bounds.length === 1 ? [0, ...bounds] : bounds;
    const length = Math.max(0, to - from);
    context.charge(length);
    const numbers = new Array<number>(length);
    for (let i = 0; i < length; i++) numbers[i] = from + i;
    return numbers;
  },
};

const split: Described<Filter> = {
  summary:
    "Cuts text into a list at a separator. Without one it cuts at commas, and trims the pieces.",
  example: '{{ "tea, cup,pot" | split }}',
  input: ["string", "number", "boolean"],
  args: [optional({ ...SEARCH, name: "separator" })],
  gives: { list: "string" },
  run(value, [separator], context) {
    if (typeof value === "object") throw expected("text to split");
    const text = context.print(value);
    if (separator !== undefined) return text ? piecesAround(separator, text, context) : [];
    return text.trim() ? piecesAround(",", text, context).map((piece) => piece.trim()) : [];
  },
};

const join: Described<Filter> = {
  summary: "Joins the items of a list, by default with a comma and a space.",
  example: '{{ ["tea", "cup"] | join(" + ") }}',
  input: ["list"],
  args: [optional(printed("separator", "a separator"))],
  gives: "string",
  run(value, [separator = ", "], context) {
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
  },
};

const map: Described<Filter> = {
  summary: "What each item has at a path.",
  example: '{{ [{ name: "tea" }, { name: "cup" }] | map("name") | join }}',
  input: ["list"],
  args: [PATH],
  gives: { list: "at-path", filled: true },
  run: (value, [path], context) => pluck(listOf(value, context), path, context),
};

const first: Described<Filter> = {
  summary: "The first item of a list, or character of a text. It is missing if there is none.",
  example: '{{ ["tea", "cup"] | first }}',
  input: ["list", "string"],
  args: [],
  gives: "some-item",
  run: (value, _args, context) =>
    typeof value === "string" ? take(value, 1, context) || undefined : listOf(value, context)[0],
};

const last: Described<Filter> = {
  summary: "The last item of a list, or character of a text. It is missing if there is none.",
  example: '{{ ["tea", "cup"] | last }}',
  input: ["list", "string"],
  args: [],
  gives: "some-item",
  run: (value, _args, context) =>
    typeof value === "string" ? lastGrapheme(value, context) : listOf(value, context).at(-1),
};

const compact: Described<Filter> = {
  summary: "Drops the items that are missing, null or empty text.",
  example: '{{ ["Oslo", "", null, "Norway"] | compact | join }}',
  input: ["list"],
  args: [],
  gives: { list: "item" },
  means: "compact",
  run: (value, _args, context) =>
    listOf(value, context).filter((item) => item !== undefined && item !== null && item !== ""),
};

const distinct: Described<Filter> = {
  summary: "Keeps the first of the items that are the same.",
  example: '{{ ["S", "M", "S"] | distinct }}',
  input: ["list"],
  args: [],
  gives: { list: "item", filled: true },
  run(value, _args, context) {
    const primitives = new Set<unknown>();
    const objects = new Set<unknown>();
    return listOf(value, context).filter((item) => {
      const isObject = typeof item === "object" && item !== null;
      const [seen, key] = isObject ? [objects, context.print(item)] : [primitives, item];
      context.charge(STEPS_PER_SET_ENTRY + (typeof key === "string" ? key.length / 8 : 0));
      return !seen.has(key) && seen.add(key);
    });
  },
};
