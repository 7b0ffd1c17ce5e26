// What a token says of itself.

import type { Block, Branch, Engine, Expression, Span, Token } from "@infill/core";
import { findDefinition } from "@infill/core";

export type Parts = Branch["parts"];
export type BlockNode = Expression & { type: "block" };

export function spanOf(token: Token): Span {
  const { start, end } = token.tag ?? token;
  return { start, end };
}

/** A block of a syntax that only one `compile` was given is not known, and so may do anything. */
export function blockOf({ name }: BlockNode, { settings, vocabulary }: Engine): Block {
  return findDefinition("blocks", name, settings.syntax, vocabulary)?.value ?? { render() {} };
}

export function keepsMarkup(filter: string, { vocabulary }: Engine): boolean {
  return !!vocabulary.filters.get(filter)?.owner.describes?.filters?.[filter]?.keepsMarkup;
}

/** The name that an expression gives as it is, or with only its white space changed. */
export function bareName(node: Expression, engine: Engine): string | undefined {
  if (node.type === "path")
    return node.keys.length === 1 && !node.root ? `${node.keys[0]}` : undefined;
  if (node.type !== "chain") return undefined;
  const isKept = node.steps.every(
    (step) => step.type === "filter" && keepsMarkup(step.name, engine),
  );
  return isKept ? bareName(node.operand, engine) : undefined;
}
