import { calculate, definePlugin, type Filter, isLess, type Plugin } from "@infill/core";
import { expected, listOf } from "../arguments.js";
import { pluck } from "../lists/pluck.js";
import { abs, rounding } from "./round.js";

const STEPS_PER_ITEM = 2;

/** Filters that round a number, and that add up or compare the items of a list. */
export function math(): Plugin {
  const filters = {
    round: rounding("nearest"),
    floor: rounding("down"),
    ceil: rounding("up"),
    abs,
    sum,
    min: extreme("least"),
    max: extreme("greatest"),
  };
  return definePlugin({ name: "math", filters, yields: Object.keys(filters) });
}

function present(items: readonly unknown[]): unknown[] {
  return items.filter((item) => item !== undefined && item !== null);
}

const sum: Filter = (value, [path], context) => {
  const items = listOf(value, context);
  context.charge(items.length * STEPS_PER_ITEM);
  const amounts = present(path === undefined ? items : pluck(items, path, context));
  return amounts.reduce((total, amount) => calculate(total, "+", amount, context), 0);
};

function extreme(wanted: "least" | "greatest"): Filter {
  return (value, args, context) => {
    if (args.length) throw expected("a list and no argument, as in [a, 0] | max");
    const items = present(listOf(value, context));
    context.charge(items.length * STEPS_PER_ITEM);
    const beats = (item: unknown, best: unknown): boolean =>
      wanted === "least" ? isLess(item, best, context) : isLess(best, item, context);
    return items.reduce((best, item) => (beats(item, best) ? item : best), items[0]);
  };
}
