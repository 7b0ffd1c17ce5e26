// Liquid's literals, paths and expressions.
import { type PropertyAccessToken, type Token, TypeGuards, type Value } from "liquidjs";
import {
  arithmetic,
  type Constant,
  call,
  choice,
  compare,
  type Expr,
  literal,
  member,
  NULL,
  named,
  not,
  orElse,
  pipe,
} from "../write/expression.js";
import { both, comparison, truthOf } from "./conditions.js";
import { applyFilter } from "./filters.js";
import { loopProperty } from "./forloop.js";
import type { State } from "./state.js";
import { EMPTY_TEXT, solid, type Term } from "./term.js";

const ZERO = literal(0);
const ONE = literal(1);

/** An expression with its filters. `isTest` says that only its truth matters. */
export function expressionOf({ initial, filters }: Value, state: State, isTest = false): Term {
  const operands: Term[] = [];
  // The parser has put the operators in Liquid's order, which groups `and` and `or` from the right.
  for (const token of initial.postfix) {
    if (!TypeGuards.isOperatorToken(token)) {
      operands.push(termOf(token, state));
      continue;
    }
    const { operator } = token;
    if (operands.length < (operator === "not" ? 1 : 2)) state.note(`"${operator}" lacks a value`);
    const right = operands.pop() ?? NULL;
    if (operator === "not") operands.push(not(truthOf(right, state)));
    else if (operator === "and" || operator === "or")
      operands.push(both(operands.pop() ?? NULL, operator, right, state));
    else operands.push(comparison(operands.pop() ?? NULL, operator, right, state));
  }
  if (operands.length > 1)
    state.note("Liquid ignored the rest of this expression, which is left out");
  let value = operands[0] ?? NULL;
  const isLooseTest = initial.postfix.length > 1 && !value.isPresent;
  if (isLooseTest && (!isTest || filters.length))
    value = choice(value, literal(true), literal(false));
  for (const { name, args } of filters) {
    const plain = args.flatMap((arg) => (Array.isArray(arg) ? [] : termOf(arg, state)));
    const options = args
      .filter((arg) => Array.isArray(arg))
      .map(([key, arg]) => [`${key}`, termOf(arg, state)] as const);
    value = applyFilter(name, value, plain, options, state);
  }
  return value;
}

export function termOf(token: Token | undefined, state: State): Term {
  if (!token) return NULL;
  if (TypeGuards.isPropertyAccessToken(token)) return pathOf(token, state);
  if (TypeGuards.isRangeToken(token))
    return rangeOf(termOf(token.lhs, state), termOf(token.rhs, state), state);
  const spelling = token.getText();
  if (TypeGuards.isLiteralToken(token)) {
    if (spelling === "blank" || spelling === "empty") return { ...EMPTY_TEXT, word: spelling };
    return spelling === "true" || spelling === "false" ? literal(spelling === "true") : NULL;
  }
  return literal((token as Token & { content: Constant }).content);
}

function rangeOf(first: Term, last: Term, state: State): Term {
  const isWhole = ({ constant, kind = "number" }: Term): boolean =>
    constant === undefined ? kind === "number" : Number.isInteger(constant);
  if (!isWhole(first) || !isWhole(last)) state.note("A range needs whole numbers");
  const end =
    typeof last.constant === "number" ? literal(last.constant + 1) : arithmetic(last, "+", ONE);
  const range = call("range", [first, end], {
    kind: "list",
    isPresent: first.isPresent && last.isPresent,
  });
  return { ...range, isHollow: !range.isPresent };
}

function pathOf({ variable, props }: PropertyAccessToken, state: State): Term {
  const keys = props.map((prop) => termOf(prop, state));
  if (variable)
    return keys.reduce((owner, key) => property(owner, key, state), termOf(variable, state));
  const first = keys.shift() as Term;
  if (first.constant === undefined) {
    state.note("A computed name now reads only the data, not what the template has assigned");
    return keys.reduce((owner, key) => property(owner, key, state), member(named("$"), first));
  }
  const name = String(first.constant);
  if (name === "block" && keys[0]?.constant === "super")
    state.note("block.super has no equivalent: repeat the layout's text here");
  if (name === "size")
    state.noteOnce('Without a value called "size", Liquid gave the number of keys in the data');
  const loop = state.loopOf(name);
  if (loop && ["first", "last", 0, 1].includes(keys[0]?.constant as string))
    state.survey.paired.add(loop.offset);
  const start = name === "forloop" && !loop ? loopProperty(keys, state) : state.read(name);
  return keys.reduce((owner, key) => property(owner, key, state), start);
}

/** `size`, `first` and `last` are a list's, but an object may have keys by these names. */
function property(owner: Term, key: Term, state: State): Expr {
  const { constant } = key;
  const isList = owner.kind === "list" || state.survey.looped.has(owner.code);
  const own = member(owner, key);
  if (constant === "size") {
    if (owner.kind === "number" || owner.kind === "boolean") return NULL;
    const length = pipe(solid(owner), "length", [], "number");
    return isList || owner.kind || state.options.tidy ? length : orElse(own, length);
  }
  if (owner.kind && !isList && (constant === "first" || constant === "last")) return NULL;
  if (constant === "first") return isList ? member(owner, ZERO) : orElse(own, member(owner, ZERO));
  const fromEnd =
    constant === "last" ? 1 : typeof constant === "number" && constant < 0 ? -constant : 0;
  if (!fromEnd)
    return key.kind === "number" && constant === undefined ? countedBack(owner, key) : own;
  if (fromEnd === 1 && owner.kind === "list") return pipe(owner, "last");
  const item = member(owner, arithmetic(member(owner, "length"), "-", literal(fromEnd)));
  return constant === "last" && !isList ? orElse(own, item) : item;
}

/** An index that the template has worked out may be negative, and then counts from the end. */
function countedBack(owner: Term, index: Term): Expr {
  if (/^@\w+$/.test(index.code)) return member(owner, index);
  return member(
    owner,
    choice(compare(index, "<", ZERO), arithmetic(member(owner, "length"), "+", index), index),
  );
}
