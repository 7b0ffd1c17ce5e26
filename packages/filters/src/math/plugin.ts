import {
  calculate,
  type Described,
  type Description,
  definePlugin,
  described,
  type Filter,
  isLess,
  type Plugin,
} from "@infill/core";
import { expected, listOf, optional } from "../arguments.js";
import { PATH, pluck } from "../lists/pluck.js";
import { abs, DIGITS, rounding } from "./round.js";

const STEPS_PER_ITEM = 2;

const ROUNDS: Description = { input: ["number"], args: [DIGITS], gives: "number" };
const COMPARES: Description = {
  input: ["list"],
  items: ["number", "date", "string", "null"],
  args: [],
  gives: "some-item",
};

/** Filters that round a number, and that add up or compare the items of a list. */
export function math(): Plugin {
  const filters = {
    round: {
      ...ROUNDS,
      summary: "Rounds to a whole number, or to some digits. A half goes away from zero.",
      example: "{{ 1.005 | round(2) }}",
      run: rounding("nearest"),
    },
    floor: {
      ...ROUNDS,
      summary: "Rounds down.",
      example: "{{ 2.7 | floor }}",
      run: rounding("down"),
    },
    ceil: { ...ROUNDS, summary: "Rounds up.", example: "{{ 2.1 | ceil }}", run: rounding("up") },
    abs,
    sum,
    min: {
      ...COMPARES,
      summary: "The least item of a list. It is missing if there is none.",
      example: "{{ [3, 1, 2] | min }}",
      run: extreme("least"),
    },
    max: {
      ...COMPARES,
      summary: "The greatest item of a list. It is missing if there is none.",
      example: "{{ [3, 1, 2] | max }}",
      run: extreme("greatest"),
    },
  };
  return definePlugin({ name: "math", ...described({ filters }), yields: Object.keys(filters) });
}

function present(items: readonly unknown[]): unknown[] {
  return items.filter((item) => item !== undefined && item !== null);
}

const sum: Described<Filter> = {
  summary: "Adds up the items of a list, or what they have at a path. It passes over gaps.",
  example: '{{ [{ price: 0.1 }, { price: 0.2 }] | sum("price") }}',
  input: ["list"],
  args: [optional(PATH)],
  gives: "number",
  items: ["number", "null"],
  run(value, [path], context) {
    const items = listOf(value, context);
    context.charge(items.length * STEPS_PER_ITEM);
    const amounts = present(path === undefined ? items : pluck(items, path, context));
    return amounts.reduce((total, amount) => calculate(total, "+", amount, context), 0);
  },
};

function extreme(wanted: "least" | "greatest"): Filter {
  return (value, args, context) => {
    if (args.length) throw expected("a list and no argument, as in [a, 0] | max");
    const all = listOf(value, context);
    const items = present(all);
    if (!items.length) return all[0];
    context.charge(items.length * STEPS_PER_ITEM);
    const beats = (item: unknown, best: unknown): boolean =>
      wanted === "least" ? isLess(item, best, context) : isLess(best, item, context);
    return items.reduce((best, item) => (beats(item, best) ? item : best), items[0]);
  };
}
