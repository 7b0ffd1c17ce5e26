import type { Bracket } from "./brackets.js";

/** A name or a string: text, in which each inner bracket stands for what it prints. */
export type Pieces = readonly (string | Bracket)[];

export interface Identifier {
  readonly type: "Identifier";
  readonly pieces: Pieces;
}

/** The nodes of jsep that AngularJS expressions have, and those that `Reader` adds. */
export type Node =
  | Identifier
  | { readonly type: "Literal"; readonly value: number | boolean | null }
  | { readonly type: "Text"; readonly pieces: Pieces }
  | { readonly type: "Object"; readonly members: readonly Node[] }
  | { readonly type: "MemberExpression"; readonly object: Node; readonly property: Identifier }
  | { readonly type: "CallExpression"; readonly callee: Node; readonly arguments: readonly Node[] }
  | { readonly type: "UnaryExpression"; readonly operator: string; readonly argument: Node }
  | {
      readonly type: "BinaryExpression";
      readonly operator: string;
      readonly left: Node;
      readonly right: Node;
    }
  | {
      readonly type: "ConditionalExpression";
      readonly test: Node;
      readonly consequent: Node;
      readonly alternate: Node;
    }
  | { readonly type: "Assignment"; readonly target: Node; readonly value: Node }
  | { readonly type: "Filter"; readonly name: Pieces; readonly args: readonly Node[] }
  | { readonly type: "Statements"; readonly body: readonly Node[] };

/** Why the body of a bracket is no expression. */
export class Refusal extends Error {
  constructor(
    reason: string,
    readonly code: "syntax" | "limit" = "syntax",
  ) {
    super(reason);
  }
}
