import { type Expression, walk } from "@infill/core";

/** What `omit()` gives, and whatever else leaves no key or element behind. */
export const OMITTED = Symbol("omitted");

/** How many calls of `omit()` an expression holds. */
export function countOmits(expression: Expression): number {
  let count = 0;
  walk(expression, (node) => {
    if (node.type === "call" && node.name === "omit") count++;
  });
  return count;
}

/** How many of them end the expression: no filter, list or name can get hold of their result. */
export function countFinalOmits(expression: Expression): number {
  if (expression.type === "call") return Number(expression.name === "omit");
  if (expression.type !== "chain") return 0;
  let count = countFinalOmits(expression.operand);
  for (const step of expression.steps) {
    if (step.type === "fallback") count += countFinalOmits(step.operand);
    else if (step.type === "choice") count = countFinalOmits(step.yes) + countFinalOmits(step.no);
    else count = 0;
  }
  return count;
}
