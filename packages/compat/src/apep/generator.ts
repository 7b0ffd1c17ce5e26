import { printJs } from "../shared/javascript.js";
import { keepUnproxied } from "../shared/unproxied.js";
import { execute, type Node, type Random, start } from "./machine.js";
import { chained, chunk, combined, joined, sequence } from "./nodes.js";

/** A generator, an array that stands for a sequence, or a value that stands for its text. */
export type Source = NonNullable<unknown> | null;

let nodeOf: (generator: TextGenerator<unknown>) => Node;

/** A recipe for chunks. Each run or iteration follows it afresh. */
export class TextGenerator<Chunk = string> implements Iterable<Chunk> {
  readonly #node: Node;

  static {
    keepUnproxied(TextGenerator);
    nodeOf = (generator) => generator.#node;
  }

  /** @internal */
  constructor(node: Node) {
    this.#node = node;
  }

  /** This, then the others. */
  seq(...sources: Source[]): TextGenerator {
    return new TextGenerator(toNode([this, sources]));
  }

  /** Runs what `next` gives in place of each chunk. */
  chain(next: (chunk: Chunk) => Source): TextGenerator {
    return new TextGenerator(chained(this.#node, (value) => toNode(next(value as Chunk))));
  }

  /** Changes each chunk. */
  map<Result>(change: (chunk: Chunk) => Result): TextGenerator<Result> {
    return new TextGenerator(chained(this.#node, (value) => chunk(change(value as Chunk))));
  }

  /** Folds the chunks of this and the others into one. */
  combine<Sum>(
    reduce: (sum: Sum, chunk: Chunk) => Sum,
    initial: Sum,
    ...sources: Source[]
  ): TextGenerator<Sum> {
    const step = (sum: unknown, value: unknown): Sum => reduce(sum as Sum, value as Chunk);
    return new TextGenerator(combined(toNode([this, sources]), step, initial));
  }

  /** The text of this and the others, as one chunk. */
  join(...sources: Source[]): TextGenerator {
    return new TextGenerator(joined(toNode([this, sources])));
  }

  /** Starts a lazy run. The limits apply to each chunk, so the run may be endless. */
  begin(userData?: unknown, random?: Random): IterableIterator<Chunk> {
    const state = start(userData, random);
    const chunks = execute(this.#node, state);
    // It has no `return`, so that a loop may break off and another go on from there.
    const iterator: IterableIterator<Chunk> = {
      next() {
        state.scope.renew();
        return chunks.next() as IteratorResult<Chunk>;
      },
      [Symbol.iterator]: () => iterator,
    };
    return iterator;
  }

  [Symbol.iterator](): IterableIterator<Chunk> {
    return this.begin();
  }

  /** Runs to the end, folding the chunks. */
  fold<Sum>(
    reduce: (sum: Sum, chunk: Chunk) => Sum,
    initial: Sum,
    userData?: unknown,
    random?: Random,
  ): Sum {
    let sum = initial;
    for (const value of execute(this.#node, start(userData, random))) {
      sum = reduce(sum, value as Chunk);
    }
    return sum;
  }

  /** Runs to the end, and gives the text. */
  run(userData?: unknown, random?: Random): string {
    const state = start(userData, random);
    let text = "";
    for (const value of execute(this.#node, state)) {
      const piece = printJs(value, state.scope);
      state.scope.emit(piece.length);
      text += piece;
    }
    return text;
  }
}

export function toNode(source: unknown): Node {
  if (source instanceof TextGenerator) return nodeOf(source);
  if (Array.isArray(source)) return sequence(Array.from(source, toNode));
  if (source === undefined) throw new TypeError("Expected a generator, but got undefined");
  return chunk(String(source));
}

export function toGenerator<Chunk = string>(source: Source): TextGenerator<Chunk> {
  return new TextGenerator(toNode(source));
}
