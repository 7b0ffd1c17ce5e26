// Seeded output is a promise to users: changing how a draw is used changes their fixtures.

import {
  type Context,
  type Described,
  type Filter,
  InfillError,
  type Scope,
  type Transformer,
  toNumber,
} from "@infill/core";

export const pick: Described<Transformer> = {
  summary: "A random item of a list, by weights if they are given. It is missing if there is none.",
  example: '{{ pick(["Hi", "Hello", "Hey"]) }}',
  args: [
    { name: "list", takes: ["list"] },
    { name: "weights", summary: "weights", takes: ["list"], optional: true, check: checkWeights },
  ],
  gives: { argument: 0, item: true },
  run([list, weights], context) {
    const items = toList(list, context);
    const { length } = items;
    if (!length) return undefined;
    const index =
      weights === undefined ? below(length, context) : weightedIndex(weights, length, context);
    return context.read(items, index);
  },
};

export const int: Described<Transformer> = {
  summary: "A random whole number from a minimum to a maximum, both included.",
  example: "{{ int(1, 6) }}",
  args: [
    { name: "min", summary: "a minimum", takes: ["number"] },
    { name: "max", summary: "a maximum", takes: ["number"], check: checkBounds },
  ],
  gives: "integer",
  run(args, context) {
    // A third would be taken for a step.
    if (args.length > 2) throw new InfillError("plugin", "Expected a minimum and a maximum");
    const [min, max] = boundsOf(args, context);
    return min + below(max - min + 1, context);
  },
};

export const maybe: Described<Transformer> = {
  summary: "True with a probability, by default one half.",
  example: '{{ maybe(0.9) ? "sun" : "rain" }}',
  args: [
    {
      name: "probability",
      summary: "a probability",
      takes: ["number"],
      optional: true,
      min: 0,
      max: 1,
    },
  ],
  gives: "boolean",
  run: ([probability = 0.5], context) => context.random() < toNumber(probability, context),
};

export const shuffle: Described<Filter> = {
  summary: "A list in random order.",
  example: "{{ [1, 2, 3] | shuffle }}",
  input: ["list"],
  args: [],
  gives: { list: "item", filled: true },
  run(list, _args, context) {
    const items = [...toList(list, context)];
    for (let last = items.length - 1; last > 0; last--) {
      const other = below(last + 1, context);
      [items[last], items[other]] = [items[other], items[last]];
    }
    return items;
  },
};

function below(count: number, context: Context): number {
  return Math.floor(context.random() * count);
}

function boundsOf([least, most]: readonly unknown[], scope: Scope): [min: number, max: number] {
  const min = Math.ceil(toNumber(least, scope));
  const max = Math.floor(toNumber(most, scope));
  if (min > max) throw new InfillError("plugin", "No whole number lies from minimum to maximum");
  if (![min, max, max - min].every(Number.isSafeInteger)) {
    throw new InfillError("plugin", "The bounds and their distance must be below 2^53");
  }
  return [min, max];
}

function checkBounds(most: unknown, scope: Scope, [least]: readonly unknown[]): void {
  if (least !== undefined) boundsOf([least, most], scope);
}

function checkWeights(weights: unknown, scope: Scope, [list]: readonly unknown[]): void {
  sharesOf(weights, toList(list ?? weights, scope).length, scope);
}

function weightedIndex(weights: unknown, length: number, context: Context): number {
  const ends = sharesOf(weights, length, context);
  const point = context.random();
  return ends.findIndex((end) => point < end);
}

/** Where each item's share of the range from 0 to 1 ends. */
function sharesOf(weights: unknown, length: number, scope: Scope): number[] {
  if (!Array.isArray(weights) || weights.length !== length) {
    throw new InfillError("plugin", "Expected a list of weights, one for each item");
  }
  let total = 0;
  const ends = Array.from(weights, (given) => {
    // Reading a number from text takes several patterns.
    if (typeof given === "string") scope.charge(10 + given.length);
    const weight = toNumber(given, scope);
    if (weight < 0) throw new InfillError("plugin", "A weight cannot be negative");
    total += weight;
    return total;
  });
  if (total === 0 || total === Infinity) {
    throw new InfillError("plugin", "The weights must have a finite sum above 0");
  }
  return ends.map((end) => end / total);
}

function toList(value: unknown, scope: Scope): readonly unknown[] {
  if (Array.isArray(value)) return value;
  if (!(value instanceof Set)) throw new InfillError("plugin", "Expected a list");
  scope.charge(value.size);
  return [...value];
}
