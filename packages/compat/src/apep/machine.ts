import { createEngine, type RootScope } from "@infill/core";

/** A source of numbers in [0, 1). */
export type Random = () => number;

/** What one run carries along. */
export interface State {
  readonly scope: RootScope;
  readonly random: Random;
  readonly variables: Map<unknown, unknown>;
  userData: unknown;
}

/** What a generator does. Every combinator comes down to these four. */
export type Node =
  | { readonly type: "chunk"; readonly value: unknown }
  | { readonly type: "sequence"; readonly nodes: readonly Node[] }
  | { readonly type: "later"; readonly decide: (state: State) => Node }
  | { readonly type: "chain"; readonly source: Node; readonly next: Next };

/** Gives what runs in place of a chunk. */
export type Next = (chunk: unknown, state: State) => Node;

/** Where chunks go: to the innermost `chain`, or with none out of the run. */
type Receiver = { readonly next: Next; readonly outer: Receiver } | undefined;

const STEPS_PER_NODE = 4;
/** A chain holds on to its closures until its source has ended. */
const STEPS_PER_CHAIN = 20;

/** It has no templates to fill: it lends each run the core's limits. */
const engine = createEngine();

export function start(userData: unknown, random: Random = Math.random): State {
  return engine.run(userData, undefined, (scope) => {
    return { scope, random, userData, variables: new Map() };
  });
}

/** Yields chunks on demand. Its stack is its own, so no depth overflows that of JavaScript. */
export function* execute(root: Node, state: State): Generator<unknown, void> {
  const { scope } = state;
  const nodes = [root];
  const receivers: Receiver[] = [undefined];
  const push = (node: Node, receiver: Receiver): void => {
    scope.charge(STEPS_PER_NODE);
    nodes.push(node);
    receivers.push(receiver);
  };
  for (let node = nodes.pop(); node; node = nodes.pop()) {
    const receiver = receivers.pop();
    switch (node.type) {
      case "chunk":
        if (typeof node.value === "string") scope.reserve(node.value.length);
        if (receiver) push(receiver.next(node.value, state), receiver.outer);
        else yield node.value;
        break;
      case "sequence":
        for (let i = node.nodes.length - 1; i >= 0; i--) push(node.nodes[i] as Node, receiver);
        break;
      case "later":
        push(node.decide(state), receiver);
        break;
      case "chain":
        scope.charge(STEPS_PER_CHAIN);
        push(node.source, { next: node.next, outer: receiver });
    }
  }
}
