import type { Expression, Span } from "@infill/core";
import type { Scalar } from "../../input/formats/tree.js";
import type { Unmasked } from "./mask.js";

/** A part of a JSON or YAML template, with all that it takes to write it again. */
export type Part = Leaf | Branch;

interface Placed extends Span {
  /** The indentation of the item that holds it. */
  readonly indent: number;
  /** Whether brackets enclose it. */
  readonly inFlow: boolean;
  /** Whether it stands under a directive, and so is written elsewhere than here. */
  readonly isMoved: boolean;
  readonly isBlock: boolean;
  /** The indentation of its own items, if it is a block. */
  readonly column: number;
  /** For the body of a directive in a YAML block, the comment that follows it. */
  readonly remark?: string;
}

/** A scalar, or a collection without any token. */
export interface Leaf extends Placed, Unmasked {
  readonly kind: "leaf";
  readonly style: Scalar["style"];
  /** False for what is only copied. */
  readonly isTemplate: boolean;
  /** The header, such as `|+`, of the block scalar that it is or ends in. */
  readonly blockHeader: string | undefined;
  /** Set if it is one token and nothing else. */
  readonly expression: Expression | undefined;
}

export interface Branch extends Placed {
  readonly kind: "map" | "list";
  readonly items: readonly Item[];
  /** What stands between the last item and the closing bracket. */
  readonly tail: string;
}

/** `lead key gap value pause , trail` */
export interface Item {
  /** Line breaks, comments and indentation. */
  readonly lead: string;
  readonly start: number;
  readonly indent: number;
  readonly key: Leaf | undefined;
  /** Set if the key is `#each` or `#if`, or `:else` with or without a condition. */
  readonly directive: "each" | "if" | "else" | undefined;
  /** A colon or a dash, with any anchor, tag or comment that follows it. */
  readonly gap: string;
  readonly value: Part;
  readonly pause: string;
  readonly hasComma: boolean;
  /** A comment on the same line. */
  readonly trail: string;
}

/** The item of a map that holds nothing but a directive and its `:else`, and so stands for what that gives. */
export function soleDirective(part: Part | undefined): Item | undefined {
  if (part?.kind !== "map" || !part.items[0]?.directive) return undefined;
  const isAlone = part.items.every(({ directive }, index) => !index || directive === "else");
  return isAlone ? part.items[0] : undefined;
}

/** Pieces that give `text` when they are put between `literals`. Any such pieces will do. */
export function valuesBetween(literals: readonly string[], text: string): string[] | undefined {
  const [first = "", ...rest] = literals;
  if (!rest.length || !text.startsWith(first)) return undefined;
  const values: string[] = [];
  let at = first.length;
  for (const [index, literal] of rest.entries()) {
    const found =
      index === rest.length - 1 ? text.length - literal.length : text.indexOf(literal, at);
    if (found < at || !text.startsWith(literal, found)) return undefined;
    values.push(text.slice(at, found));
    at = found + literal.length;
  }
  return values;
}
