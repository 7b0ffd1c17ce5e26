import {
  type Expression,
  type Filter,
  InfillError,
  type Step,
  type Token,
  type Transformer,
} from "@infill/core";

/** What follows the operator in `${NAME:-word}`. */
export interface Word {
  readonly raw: string;
  readonly parts: readonly (string | Token)[];
}

export const filters: Record<string, Filter> = {
  "shell.nonEmpty": (value) => (value === "" ? undefined : value),
  // A choice would take `0` and `""` as no.
  "shell.isSet": () => true,
};

export const transformers: Record<string, Transformer> = {
  "shell.fail": ([name, message, value]) => {
    const reason = `"${name}" is ${value === "" ? "empty" : "not set"}`;
    throw new InfillError("missing", message ? `${reason}: ${message}` : reason);
  },
};

/** What `$$` gives. It is the author's text, which is never escaped. */
export const DOLLAR: Expression = {
  type: "chain",
  operand: { type: "literal", value: "$" },
  steps: [{ type: "filter", name: "raw", args: [] }],
};

export function variable(name: string): Expression {
  return { type: "path", keys: [name] };
}

/** The expression for `${name operator word}`. With a colon, empty counts as unset. */
export function expansion(name: string, operator: string, word: Word): Expression {
  const steps = operator.startsWith(":") ? [filter("shell.nonEmpty")] : [];
  steps.push(...stepsOf(name, operator.slice(-1), word));
  return { type: "chain", operand: variable(name), steps };
}

function stepsOf(name: string, sign: string, { raw, parts }: Word): Step[] {
  const isPlain = parts.every((part) => typeof part === "string");
  const text: Expression = isPlain ? literal(raw) : { type: "text", parts };
  switch (sign) {
    case "-":
      return [fallback(text)];
    case "=":
      return [fallback({ type: "chain", operand: text, steps: [{ type: "remember", name }] })];
    case "+":
      return [filter("shell.isSet"), { type: "choice", yes: text, no: literal("") }];
    default: {
      // The message is not expanded, since an error never shows values.
      const args = [literal(name), literal(raw), variable(name)];
      const fail: Expression = { type: "call", name: "shell.fail", args, lenient: true };
      // A render ends at the call. A check, which calls nothing, goes on and misses the variable.
      return [fallback({ type: "array", items: [fail, variable(name)] })];
    }
  }
}

const literal = (value: string): Expression => ({ type: "literal", value });
const filter = (name: string): Step => ({ type: "filter", name, args: [] });
const fallback = (operand: Expression): Step => ({ type: "fallback", operand });
