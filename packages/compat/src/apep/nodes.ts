import { printJs } from "../shared/javascript.js";
import type { Next, Node, State } from "./machine.js";

export const NOTHING: Node = { type: "sequence", nodes: [] };

export function chunk(value: unknown): Node {
  return { type: "chunk", value };
}

export function sequence(nodes: readonly Node[]): Node {
  return { type: "sequence", nodes };
}

/** Decides what to run each time that it is reached. */
export function later(decide: (state: State) => Node): Node {
  return { type: "later", decide };
}

export function chained(source: Node, next: Next): Node {
  return { type: "chain", source, next };
}

export type Reduce = (sum: unknown, chunk: unknown, state: State) => unknown;

/** Folds the chunks of `source` into one. */
export function combined(source: Node, reduce: Reduce, initial: unknown): Node {
  return later(() => {
    let sum = initial;
    const gather = chained(source, (value, state) => {
      sum = reduce(sum, value, state);
      return NOTHING;
    });
    return sequence([gather, later(() => chunk(sum))]);
  });
}

export function joined(source: Node): Node {
  return combined(source, (text, value, { scope }) => text + printJs(value, scope), "");
}
