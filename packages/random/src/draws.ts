// Seeded output is a promise to users: changing how a draw is used changes their fixtures.

import { type Context, type Filter, InfillError, type Transformer, toNumber } from "@infill/core";

export const pick: Transformer = ([list, weights], context) => {
  const { length } = toList(list);
  if (!length) return undefined;
  const index =
    weights === undefined ? below(length, context) : weightedIndex(weights, length, context);
  return context.read(list, index);
};

export const int: Transformer = (args, context) => {
  if (args.length !== 2) throw new InfillError("plugin", "Expected a minimum and a maximum");
  const min = Math.ceil(toNumber(args[0], context));
  const max = Math.floor(toNumber(args[1], context));
  if (min > max) throw new InfillError("plugin", "No whole number lies from minimum to maximum");
  if (![min, max, max - min].every(Number.isSafeInteger)) {
    throw new InfillError("plugin", "The bounds and their distance must be below 2^53");
  }
  return min + below(max - min + 1, context);
};

export const maybe: Transformer = ([probability = 0.5], context) => {
  const chance = toNumber(probability, context);
  if (chance < 0 || chance > 1) {
    throw new InfillError("plugin", "Expected a probability from 0 to 1");
  }
  return context.random() < chance;
};

export const shuffle: Filter = (list, _args, context) => {
  const items = [...toList(list)];
  for (let last = items.length - 1; last > 0; last--) {
    const other = below(last + 1, context);
    [items[last], items[other]] = [items[other], items[last]];
  }
  return items;
};

function below(count: number, context: Context): number {
  return Math.floor(context.random() * count);
}

function weightedIndex(weights: unknown, length: number, context: Context): number {
  if (!Array.isArray(weights) || weights.length !== length) {
    throw new InfillError("plugin", "Expected a list of weights, one for each item");
  }
  let total = 0;
  const ends = Array.from(weights, (given) => {
    // Reading a number from text takes several patterns.
    if (typeof given === "string") context.charge(10 + given.length);
    const weight = toNumber(given, context);
    if (weight < 0) throw new InfillError("plugin", "A weight cannot be negative");
    total += weight;
    return total;
  });
  if (total === 0 || total === Infinity) {
    throw new InfillError("plugin", "The weights must have a finite sum above 0");
  }
  const point = context.random();
  return ends.findIndex((end) => point < end / total);
}

function toList(value: unknown): readonly unknown[] {
  if (Array.isArray(value)) return value;
  throw new InfillError("plugin", "Expected a list");
}
