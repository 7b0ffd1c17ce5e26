import { calculate, isYes, type Meaning, type Operation, type Operator } from "@infill/core";
import { equals, isAtMost, isBelow, isIn } from "./compare.js";

/** Higher binds tighter. Filters and `??` are at 50. */
const PRECEDENCE = { or: 10, and: 20, not: 30, comparison: 40, sum: 60, product: 70, sign: 80 };

function arithmetic(sign: Parameters<typeof calculate>[1], summary: string): Operation {
  return {
    summary,
    input: ["number"],
    args: [{ name: "number", takes: ["number"] }],
    gives: "number",
    precedence: sign === "+" || sign === "-" ? PRECEDENCE.sum : PRECEDENCE.product,
    run: (left, right, scope) => calculate(left, sign, right, scope),
  };
}

function comparison(means: Meaning, run: Operation["run"], summary: string): Operator {
  const precedence = PRECEDENCE.comparison;
  return {
    infix: { summary, means, gives: "boolean", precedence, lenient: true, alone: true, run },
  };
}

export const operators: Readonly<Record<string, Operator>> = {
  "+": { infix: arithmetic("+", "Adds two numbers.") },
  "-": {
    infix: arithmetic("-", "Subtracts a number. It needs a space on both sides."),
    prefix: {
      summary: "Changes a number's sign.",
      input: ["number"],
      gives: "number",
      precedence: PRECEDENCE.sign,
      run: (value, _, scope) => calculate(value, "*", -1, scope),
    },
  },
  "*": { infix: arithmetic("*", "Multiplies two numbers.") },
  "/": { infix: arithmetic("/", "Divides by a number other than zero.") },
  "%": { infix: arithmetic("%", "What is left after dividing.") },

  "==": comparison("equal", equals, "Whether two values are equal."),
  "!=": comparison("unequal", (a, b, scope) => !equals(a, b, scope), "Whether two values differ."),
  "<": comparison("less", isBelow, "Whether the first is less."),
  "<=": comparison("at-most", isAtMost, "Whether the first is less or equal."),
  ">": comparison(
    "greater",
    (a, b, scope) => isBelow(b, a, scope),
    "Whether the first is greater.",
  ),
  ">=": comparison(
    "at-least",
    (a, b, scope) => isAtMost(b, a, scope),
    "Whether the first is greater or equal.",
  ),
  in: comparison("in", isIn, "Whether a value is in a list, or a text in another."),

  not: {
    prefix: {
      summary: "Turns yes into no, and no into yes.",
      means: "not",
      gives: "boolean",
      precedence: PRECEDENCE.not,
      lenient: true,
      run: (value) => !isYes(value),
    },
  },
  and: {
    infix: {
      summary: "Whether both are yes.",
      means: "and",
      gives: "boolean",
      precedence: PRECEDENCE.and,
      lenient: true,
      settle: (left) => (isYes(left) ? undefined : false),
      run: (_, right) => isYes(right),
    },
  },
  or: {
    infix: {
      summary: "Whether either is yes. For a fallback, use ??.",
      means: "or",
      gives: "boolean",
      precedence: PRECEDENCE.or,
      lenient: true,
      settle: (left) => (isYes(left) ? true : undefined),
      run: (_, right) => isYes(right),
    },
  },
};
