import { type Expression, type Step, walk } from "@infill/core";
import type { Choice, Rule } from "./rule.js";

/** A rule that an entry calls. `levels` is how much deeper than the entry's own tokens it runs. */
interface Call {
  readonly rule: Rule;
  readonly levels: number;
  /** After `??`, in a choice or in a block, so that the entry may finish without it. */
  readonly isOptional: boolean;
}

const MAY_BE_SKIPPED = ["fallback", "choice", "operator", "block"];

/** Works out how deep each choice must go to finish. One that never can is infinitely high. */
export function measureHeights(rules: ReadonlyMap<string, Rule>, maxDepth: number): void {
  const calls = new Map<Choice, Call[]>();
  for (const { choices } of rules.values()) {
    for (const choice of choices) if (choice.template) calls.set(choice, callsOf(choice, rules));
  }
  const sure = solve(rules, calls, maxDepth, () => true);
  // Recursion through `maybe(0.5) ? list() : ""` ends too, only not on demand.
  const lucky = solve(rules, calls, maxDepth, (call) => !call.isOptional);
  for (const rule of rules.values()) {
    for (const choice of rule.choices) {
      choice.height = sure(choice) < Infinity ? sure(choice) : lucky(choice);
      rule.tallest = Math.max(rule.tallest, choice.height);
    }
  }
}

function solve(
  rules: ReadonlyMap<string, Rule>,
  calls: ReadonlyMap<Choice, readonly Call[]>,
  maxDepth: number,
  counts: (call: Call) => boolean,
): (choice: Choice) => number {
  const lowest = new Map<Rule, number>();
  const heightOf = (choice: Choice): number => {
    let height = choice.template ? 1 : 0;
    for (const call of calls.get(choice) ?? []) {
      if (!counts(call)) continue;
      height = Math.max(height, 1 + call.levels + (lowest.get(call.rule) ?? Infinity));
    }
    return height;
  };
  // Each round settles one more level, and levels beyond the limit are out of reach anyway.
  for (let round = 0, hasChanged = true; hasChanged && round <= maxDepth; round++) {
    hasChanged = false;
    for (const rule of rules.values()) {
      for (const choice of rule.choices) {
        const height = heightOf(choice);
        if (height >= (lowest.get(rule) ?? Infinity)) continue;
        lowest.set(rule, height);
        hasChanged = true;
      }
    }
  }
  return heightOf;
}

function callsOf({ template }: Choice, rules: ReadonlyMap<string, Rule>): Call[] {
  const calls: Call[] = [];
  const optional = new Set<Expression | Step>();
  for (const token of template?.tokens ?? []) {
    walk(token.expression, (node) => {
      if (MAY_BE_SKIPPED.includes(node.type) && !optional.has(node)) {
        walk(node, (inner) => optional.add(inner));
      }
      if (node.type !== "call") return;
      const [first] = node.args;
      const isIndirect = node.name === "unique" && first?.type === "literal";
      const rule = rules.get(isIndirect ? `${first.value}` : node.name);
      if (rule) calls.push({ rule, levels: isIndirect ? 1 : 0, isOptional: optional.has(node) });
    });
  }
  return calls;
}
