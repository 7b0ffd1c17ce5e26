import type { Choice, Rule } from "./rule.js";

/** The first letter or digit of a text, in lower case. */
export function initialOf(text: string): string | undefined {
  return /[\p{L}\p{N}]/u.exec(text)?.[0].toLowerCase();
}

export function canStartWith({ start }: Choice, letter: string): boolean {
  return typeof start === "object" ? start.initials.has(letter) : start === letter;
}

/** Works out which letters each choice and rule can start with. */
export function findInitials(rules: ReadonlyMap<string, Rule>): void {
  const callers = new Map<Rule, Set<Rule>>();
  const found: [Rule, string][] = [];
  for (const rule of rules.values()) {
    for (const choice of rule.choices) {
      const start = startOf(choice, rules);
      choice.start = start;
      if (typeof start === "string") found.push([rule, start]);
      else if (start) callers.set(start, (callers.get(start) ?? new Set<Rule>()).add(rule));
    }
  }
  for (let next = found.pop(); next; next = found.pop()) {
    const [rule, letter] = next;
    if (rule.initials.has(letter)) continue;
    rule.initials.add(letter);
    for (const caller of callers.get(rule) ?? []) found.push([caller, letter]);
  }
}

function startOf({ text, template }: Choice, rules: ReadonlyMap<string, Rule>): Choice["start"] {
  const token = template?.tokens[0];
  const letter = initialOf(text.slice(0, token?.start));
  if (letter || !token) return letter;
  const { expression } = token;
  const first = expression.type === "chain" ? expression.operand : expression;
  return first.type === "call" ? rules.get(first.name) : undefined;
}
