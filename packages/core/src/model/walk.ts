import type { Branch, Expression, Span, Step, Token, Tree } from "./tree.js";

/** Visits an expression and all inside it, in the order of the source. It follows no include. */
export function walk(node: Expression | Step, visit: (node: Expression | Step) => void): void {
  visit(node);
  for (const child of childrenOf(node)) walk(child, visit);
}

function childrenOf(node: Expression | Step): readonly (Expression | Step)[] {
  switch (node.type) {
    case "call":
    case "filter":
      return node.args;
    case "array":
      return node.items;
    case "object":
      return node.entries.map((entry) => entry[1]);
    case "text":
      return expressionsIn(node.parts);
    case "block":
      return node.branches.flatMap(({ args, parts }) => [...args, ...expressionsIn(parts)]);
    case "chain":
      return [node.operand, ...node.steps];
    case "key":
      return [node.key];
    case "fallback":
    case "operator":
      return node.operand ? [node.operand] : [];
    case "choice":
      return [node.yes, node.no];
    default:
      return [];
  }
}

function expressionsIn(parts: readonly (string | Token)[]): Expression[] {
  return tokensIn(parts).map((token) => token.expression);
}

export function tokensIn(parts: readonly (string | Token)[]): Token[] {
  return parts.filter((part) => typeof part !== "string");
}

/** Where a token's errors point. */
export function placeOf(token: Token): Span {
  return token.tag ?? token;
}

/** Whether a token opts out of escaping, by ending in `| raw`. */
export function isRaw({ expression }: Token): boolean {
  const last =
    expression.type === "chain" && expression.steps.findLast((step) => step.type !== "remember");
  return !!last && last.type === "filter" && last.name === "raw";
}

/** The names that `as` may remember in an expression. */
export function rememberedIn(node: Expression | Step): string[] {
  const names: string[] = [];
  walk(node, (inner) => inner.type === "remember" && names.push(inner.name));
  return names;
}

/** The arguments of a branch that takes a template. */
export function argumentsOf({ args: [given] }: Branch): readonly (readonly [string, Expression])[] {
  return given?.type === "object" ? given.entries : [];
}

/** A template's literal text and tokens in order, as a branch has them. */
export function partsOf({ source, tokens }: Pick<Tree, "source" | "tokens">): Branch["parts"] {
  const rest = tokens.flatMap((token, i) => [token, source.slice(token.end, tokens[i + 1]?.start)]);
  return [source.slice(0, tokens[0]?.start), ...rest];
}

/** Visits every token, those in the bodies of blocks too. */
export function eachToken(parts: Branch["parts"], visit: (token: Token) => void): void {
  for (const part of parts) {
    if (typeof part === "string") continue;
    visit(part);
    if (part.expression.type !== "block") continue;
    for (const branch of part.expression.branches) eachToken(branch.parts, visit);
  }
}
