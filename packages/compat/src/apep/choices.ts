import { aliasSampler } from "./alias.js";
import { declare, empty, seq } from "./combinators.js";
import { type Source, TextGenerator, toGenerator, toNode } from "./generator.js";
import type { Node } from "./machine.js";
import { later } from "./nodes.js";

/** Runs one of several, each as likely as its weight says. */
export function weightedChoice(
  options: ArrayLike<readonly [weight: number, source: Source]>,
): TextGenerator {
  const nodes = Array.from(options, ([, source]) => toNode(source));
  const draw = aliasSampler(Array.from(options, ([weight], index) => readWeight(weight, index)));
  return new TextGenerator(
    later(({ random }) => {
      if (!nodes.length) throw new RangeError("A choice needs something to choose from");
      return nodes[draw(random)] as Node;
    }),
  );
}

/** Runs one of a list. */
export function choicea(sources: ArrayLike<Source>): TextGenerator {
  return weightedChoice(Array.from(sources, (source) => [1, source] as const));
}

/** Runs one of its arguments. */
export function choice(...sources: Source[]): TextGenerator {
  return choicea(sources);
}

/** Runs a generator with some probability. */
export function opt(source: Source, probability = 0.5): TextGenerator {
  if (!(probability >= 0 && probability <= 1)) {
    throw new RangeError("A probability must be from 0 to 1");
  }
  if (probability === 0) return empty;
  if (probability === 1) return toGenerator(source);
  return weightedChoice([
    [probability, source],
    [1 - probability, empty],
  ]);
}

/** Runs a generator any number of times, each with some probability. */
export function many(source: Source, probability = 0.5): TextGenerator {
  const again = declare(() => loop);
  const loop: TextGenerator = opt([source, again], probability);
  return loop;
}

/** Like `many`, but at least once. */
export function many1(source: Source, probability = 0.5): TextGenerator {
  return seq(source, many(source, probability));
}

function readWeight(weight: number, index: number): number {
  if (weight > 0 && weight < Infinity) return weight;
  const error = new RangeError(`The weight at index ${index} must be a number above 0`);
  throw Object.assign(error, { name: "WeightError" });
}
