import { formatPath } from "./miss.js";
import type { Expression, Step, Token } from "./tree.js";

/** Visits an expression and all inside it, in the order of the source. */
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
      return node.parts.flatMap((part) => (typeof part === "string" ? [] : part.expression));
    case "chain":
      return [node.operand, ...node.steps];
    case "key":
      return [node.key];
    case "fallback":
      return [node.operand];
    case "choice":
      return [node.yes, node.no];
    default:
      return [];
  }
}

/** The distinct data paths that tokens read, in order. Names remembered by then are not data. */
export function variablesOf(tokens: readonly Token[]): string[] {
  const remembered = new Set<unknown>();
  const paths = new Set<string>();
  for (const token of tokens) {
    walk(token.expression, (node) => {
      if (node.type === "remember") remembered.add(node.name);
      if (node.type === "path" && (node.root || !remembered.has(node.keys[0]))) {
        paths.add(formatPath(node.keys));
      }
    });
  }
  return [...paths];
}

/** Whether a token opts out of escaping, by ending in `| raw`. */
export function isRaw({ expression }: Token): boolean {
  const last =
    expression.type === "chain" && expression.steps.findLast((step) => step.type !== "remember");
  return !!last && last.type === "filter" && last.name === "raw";
}

/** The names that a token may remember by itself. */
export function namesOf({ expression }: Token): string[] {
  const names: string[] = [];
  walk(expression, (node) => node.type === "remember" && names.push(node.name));
  return names;
}
