// What a token says of itself.
import type { Block, Branch, Engine, Expression, Span, Token, Tree } from "@infill/core";

export type Parts = Branch["parts"];
export type BlockNode = Expression & { type: "block" };

export function partsOf({ source, tokens }: Tree): Parts {
  const parts = tokens.flatMap((token, i) => [
    token,
    source.slice(token.end, tokens[i + 1]?.start),
  ]);
  return [source.slice(0, tokens[0]?.start), ...parts];
}

/** Visits every token, those in the bodies of blocks too. */
export function eachToken(parts: Parts, visit: (token: Token) => void): void {
  for (const part of parts) {
    if (typeof part === "string") continue;
    visit(part);
    if (part.expression.type !== "block") continue;
    for (const branch of part.expression.branches) eachToken(branch.parts, visit);
  }
}

export function spanOf(token: Token): Span {
  const { start, end } = token.tag ?? token;
  return { start, end };
}

/** A block of a syntax that only one `compile` was given is not known, and so may do anything. */
export function blockOf({ name }: BlockNode, { settings, vocabulary }: Engine): Block {
  const own = settings.syntax.blocks;
  const block = own && Object.hasOwn(own, name) ? own[name] : vocabulary.blocks.get(name)?.value;
  return block ?? { render() {} };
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
