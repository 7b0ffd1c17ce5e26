// Filters that keep some of a list's items, or arrange them.
import {
  type Described,
  type Filter,
  InfillError,
  isEqual,
  isPromise,
  isYes,
  type Parameter,
  toNumber,
} from "@infill/core";
import { listOf, optional } from "../arguments.js";
import { graphemes, lengthOf, take } from "../graphemes.js";
import { PATH, pluck } from "./pluck.js";

const STEPS_PER_GROUPED = 8;
const CHARACTERS_PER_STEP = 8;

const START: Parameter = { name: "start", summary: "a position", takes: ["integer"] };

export const where: Described<Filter> = {
  summary: "Keeps the items that are yes at a path, or that equal a value there.",
  example: '{{ [{ size: "S" }, { size: "M" }] | where("size", "M") }}',
  input: ["list"],
  args: [PATH, { name: "value", takes: ["any"], optional: true }],
  gives: { list: "item" },
  means: "filter",
  run(value, [path, wanted], context) {
    const items = listOf(value, context);
    const fits = (found: unknown = null): boolean => {
      if (isPromise(found)) throw new InfillError("async", "A promise in an item is not awaited");
      if (wanted === undefined) return isYes(found);
      context.charge(1 + (typeof found === "string" ? found.length / CHARACTERS_PER_STEP : 0));
      return found === null || wanted === null ? found === wanted : isEqual(found, wanted, context);
    };
    const values = pluck(items, path, context);
    return items.filter((_, index) => fits(values[index]));
  },
};

export const groupBy: Described<Filter> = {
  summary: "Groups items by what they have at a path. Those that have nothing come under null.",
  example: '{{ [{ size: "S" }, { size: "S" }] | groupBy("size") }}',
  input: ["list"],
  args: [PATH],
  gives: {
    list: { object: { key: "at-path", items: { list: "item", filled: true } } },
    filled: true,
  },
  means: "group",
  run(value, [path], context) {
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
  },
};

export const slice: Described<Filter> = {
  summary:
    "A part of a list or a text, up to but not including the end. A negative position counts from the end.",
  example: '{{ "4242 1881" | slice(-4) }}',
  input: ["list", "string"],
  args: [START, optional({ ...START, name: "end" })],
  gives: "input",
  run(value, [start, end], context) {
    const from = toNumber(start, context);
    const to = end === undefined ? Infinity : toNumber(end, context);
    if (typeof value !== "string") return listOf(value, context).slice(from, to);
    const upTo = (position: number): string =>
      take(
        value,
        position < 0 ? Math.max(lengthOf(value, context) + position, 0) : position,
        context,
      );
    return upTo(to).slice(upTo(from).length);
  },
};

export const reverse: Described<Filter> = {
  summary: "A list or a text, backwards.",
  example: "{{ [1, 2, 3] | reverse }}",
  input: ["list", "string"],
  args: [],
  gives: "input",
  run: (value, _args, context) =>
    typeof value === "string"
      ? [...graphemes(value, context)].reverse().join("")
      : listOf(value, context).toReversed(),
};

export const concat: Described<Filter> = {
  summary: "A list, followed by the items of other lists.",
  example: '{{ ["tea"] | concat(["cup", "pot"]) | join }}',
  input: ["list"],
  args: [{ name: "lists", takes: ["list"], rest: true }],
  gives: { list: "any" },
  run(value, others, context) {
    const lists = [value, ...others].map((it) => listOf(it, context));
    for (const { length } of lists) context.charge(length);
    return ([] as unknown[]).concat(...lists);
  },
};
