// Helpers that Handlebars lacks, but that most hosts define in the same way.
import {
  arithmetic,
  choice,
  compare,
  connect,
  type Expr,
  literal,
  not,
  orElse,
  pipe,
} from "../write/expression.js";

type Reading = (args: readonly Expr[]) => Expr | undefined;

function ofOne(read: (value: Expr) => Expr): Reading {
  return ([value, ...more]) => (value && !more.length ? read(value) : undefined);
}

function ofTwo(read: (left: Expr, right: Expr) => Expr | undefined): Reading {
  return ([left, right, ...more]) =>
    left && right && !more.length ? read(left, right) : undefined;
}

function comparison(sign: string): Reading {
  return ofTwo((left, right) => compare(left, sign, right));
}

function connective(word: "and" | "or"): Reading {
  return (args) =>
    args.length > 1 ? args.reduce((all, next) => connect(all, word, next)) : undefined;
}

/** As in `{{#ifCond a ">" b}}`. Ghost's `match` also takes one value, or two that must be equal. */
const withOperator: Reading = (args) => {
  if (args.length < 3) return args.length === 1 ? args[0] : comparison("==")(args);
  const [left, { constant }, right] = args as [Expr, Expr, Expr];
  const sign = String(constant)
    .replace(/^={1,3}$/, "==")
    .replace("!==", "!=");
  if (sign === "&&" || sign === "||") return connect(left, sign === "&&" ? "and" : "or", right);
  return /^(?:[=!]=|[<>]=?)$/.test(sign) ? compare(left, sign, right) : undefined;
};

function table(
  rows: readonly (readonly [names: string, reading: Reading])[],
): Map<string, Reading> {
  return new Map(
    rows.flatMap(([names, reading]) => names.split(" ").map((name) => [name, reading])),
  );
}

/** By name in lower case, without underscores. */
const TESTS = table([
  ["eq equal equals is ifeq ifequal ifequals isequal", comparison("==")],
  [
    "ne neq noteq notequal notequals isnt ifnoteq ifnotequals unlesseq unlessequals",
    comparison("!="),
  ],
  ["gt ifgt greaterthan", comparison(">")],
  ["gte ge", comparison(">=")],
  ["lt iflt lessthan", comparison("<")],
  ["lte le", comparison("<=")],
  ["and", connective("and")],
  ["or", connective("or")],
  ["not", ofOne(not)],
  ["ifcond compare match mandrillbackticks", withOperator],
]);

const VALUES = table([
  ["length", ofOne((value) => orElse(pipe(value, "length", [], "number"), literal(0)))],
  ["upper uppercase", ofOne((value) => pipe(value, "upper"))],
  ["lower lowercase", ofOne((value) => pipe(value, "lower"))],
  ["inc", ofOne((value) => arithmetic(value, "+", literal(1)))],
  // SendGrid's `{{insert name "default=Customer"}}`
  [
    "insert",
    ofTwo((value, { constant }) => {
      const fallback = /^default=(.*)$/s.exec(String(constant))?.[1];
      return fallback === undefined ? undefined : choice(value, value, literal(fallback));
    }),
  ],
]);

/** The usual meaning of a helper. Outside a condition, `and` and `or` may give one of their values. */
export function usualMeaning(
  name: string,
  args: readonly Expr[],
  isTest: boolean,
): Expr | undefined {
  const key = name.toLowerCase().replace(/[_-]/g, "");
  if (!isTest && (key === "and" || key === "or")) return undefined;
  return (TESTS.get(key) ?? VALUES.get(key))?.(args);
}
