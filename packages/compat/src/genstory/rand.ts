import { createEngine, InfillError, type Template } from "@infill/core";
import { random } from "@infill/random";

/** A source of whole numbers from 0 to `n - 1`. */
export interface RandInterface {
  intn(n: number): number;
  seed?(seed: number | string): void;
}

/** A seed, a function like `Math.random`, or a `RandInterface`. */
export type Randomness = number | string | (() => number) | RandInterface;

/** What a draw costs in a render, in steps. */
export const STEPS_PER_DRAW = 20;

let die: Template | undefined;

export function toRand(source?: Randomness | null): RandInterface {
  if (typeof source === "number" || typeof source === "string") return seeded(source);
  const given = source ?? Math.random;
  if (typeof given === "function") return { intn: (n) => Math.floor(given() * n) };
  if (typeof given.intn === "function") return given;
  throw new InfillError("config", "Expected a seed, a function like Math.random, or { intn }");
}

/** One of the items, or `undefined` if there are none. */
export function pick<Item>(items: readonly Item[], rand: RandInterface): Item | undefined {
  if (!items.length) return undefined;
  const index = rand.intn(items.length);
  if (Number.isInteger(index) && index >= 0 && index < items.length) return items[index];
  throw new InfillError("config", "The random source gave a number out of range");
}

function seeded(seed: number | string): RandInterface {
  let draws = 0;
  return {
    intn(n) {
      die ??= createEngine({ plugins: [random()] }).compile("{{ int(0, most) }}" as string);
      return die.evaluate({ most: n - 1 }, { seed: `${seed}/${draws++}` }) as number;
    },
  };
}
