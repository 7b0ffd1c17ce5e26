import { type Source, TextGenerator, toGenerator, toNode } from "./generator.js";
import type { Random } from "./machine.js";
import { chained, chunk, later, NOTHING } from "./nodes.js";

/** Asks for its definition each time that it runs, so it may name itself or what comes later. */
export function declare(define: (self: TextGenerator) => Source): TextGenerator {
  const self: TextGenerator = new TextGenerator(later(() => toNode(define(self))));
  return self;
}

/** Yields a value as it is. */
export function lit<Value>(value: Value): TextGenerator<Value> {
  return new TextGenerator(chunk(value));
}

/** Yields a value as text. */
export function str(value: unknown): TextGenerator {
  return lit(String(value));
}

/** Yields nothing. */
export const empty: TextGenerator = new TextGenerator(NOTHING);

/** Runs each of a list in turn. */
export function seqa(sources: ArrayLike<Source>): TextGenerator {
  return toGenerator(Array.from(sources));
}

/** Runs each in turn. */
export function seq(...sources: Source[]): TextGenerator {
  return seqa(sources);
}

/** Runs what `next` gives in place of each chunk. */
export function chain<Chunk = string>(
  source: TextGenerator<Chunk> | Source,
  next: (chunk: Chunk) => Source,
): TextGenerator {
  return toGenerator<Chunk>(source).chain(next);
}

/** Changes each chunk. */
export function map<Result, Chunk = string>(
  source: TextGenerator<Chunk> | Source,
  change: (chunk: Chunk) => Result,
): TextGenerator<Result> {
  return toGenerator<Chunk>(source).map(change);
}

/** Folds all chunks into one. */
export function combine<Sum, Chunk = string>(
  reduce: (sum: Sum, chunk: Chunk) => Sum,
  initial: Sum,
  ...sources: Source[]
): TextGenerator<Sum> {
  return toGenerator<Chunk>(sources).combine(reduce, initial);
}

/** The text of all chunks, as one. */
export function join(...sources: Source[]): TextGenerator {
  return toGenerator(sources).join();
}

/** Runs generators for what they store, and drops their chunks. */
export function noop(...sources: Source[]): TextGenerator {
  return new TextGenerator(chained(toNode(sources), () => NOTHING));
}

/** Starts a lazy run. The limits apply to each chunk, so the run may be endless. */
export function begin<Chunk = string>(
  source: TextGenerator<Chunk> | Source,
  userData?: unknown,
  random?: Random,
): IterableIterator<Chunk> {
  return toGenerator<Chunk>(source).begin(userData, random);
}

/** Runs to the end, folding the chunks. */
export function fold<Sum, Chunk = string>(
  reduce: (sum: Sum, chunk: Chunk) => Sum,
  initial: Sum,
  source: TextGenerator<Chunk> | Source,
  userData?: unknown,
  random?: Random,
): Sum {
  return toGenerator<Chunk>(source).fold(reduce, initial, userData, random);
}

/** Runs to the end, and gives the text. */
export function run(source: Source, userData?: unknown, random?: Random): string {
  return toGenerator(source).run(userData, random);
}
