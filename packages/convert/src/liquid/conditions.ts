// In Liquid only nil and false are no, while Infill adds 0, "" and [].
import {
  compare,
  connect,
  type Expr,
  list,
  literal,
  NULL,
  not,
  object,
  pipe,
} from "../write/expression.js";
import type { State } from "./state.js";
import { EMPTY_TEXT, solid, type Term } from "./term.js";

const FALSE = literal(false);
const ZERO = literal(0);

/** An expression that is yes where Liquid takes the term as true. */
export function truthOf(term: Term, state: State): Expr {
  state.survey.tested.add(term.code);
  if (term.kind === "boolean") return term;
  if (term.constant !== undefined) return literal(term.constant !== null);
  if (state.options.tidy) {
    state.noteOnce('Conditions now take 0, "" and [] as no, which Liquid took as yes');
    return term;
  }
  const value = solid(term);
  return term.kind ? compare(value, "!=", NULL) : pipe(value, "isSet", [], "boolean");
}

export function both(left: Term, word: "and" | "or", right: Term, state: State): Expr {
  // `tip and tip > 0`: the comparison is false without a value anyway.
  const isImplied = word === "and" && right.code === `${left.code} > 0`;
  return isImplied ? right : connect(truthOf(left, state), word, truthOf(right, state));
}

export function comparison(left: Term, sign: string, right: Term, state: State): Expr {
  state.survey.tested.add(left.code).add(right.code);
  const isEquality = sign === "==" || sign === "!=";
  const [word, other] = left.word ? [left.word, right] : [right.word, left];
  if (word && sign !== "contains") {
    if (!isEquality) return FALSE;
    if (other.word) state.note("Liquid compares blank and empty with each other in its own way");
    const test = word === "blank" ? isBlank(other, state) : isEmpty(other, state);
    return sign === "==" ? test : not(test);
  }
  if (sign === "contains") {
    if (
      right.constant === null ||
      right.kind === "boolean" ||
      left.kind === "number" ||
      left.kind === "boolean"
    ) {
      state.note('"in" looks for text or numbers, in a text or a list');
    }
    const [part, whole] = [solid(right), solid(left)];
    const test = compare(part, "in", whole);
    // Liquid finds a missing value nowhere, whatever it looks in.
    return part.isPresent ? test : connect(compare(part, "!=", NULL), "and", test);
  }
  const isMixed = left.kind && right.kind && left.kind !== right.kind;
  if (isMixed)
    state.note(
      `Liquid kept a ${left.kind} and a ${right.kind} apart, but Infill compares what they say`,
    );
  else if (
    !isEquality &&
    [left.kind, right.kind].some((kind) => kind === "boolean" || kind === "list")
  ) {
    state.note("Only numbers, dates and texts have an order");
  }
  // Missing is as unequal to a text as "" is.
  const side = (term: Term, beside: Term): Expr =>
    isEquality && beside.constant ? term : solid(term);
  return compare(side(left, right), sign, side(right, left));
}

function isBlank(term: Term, state: State): Expr {
  if (term.kind === "number") return compare(term, "==", NULL);
  if (term.kind === "list" || term.kind === "boolean") return negation(term);
  const hasContent = pipe(term, "nonEmpty");
  if (term.kind === "text") return negation(hasContent);
  if (state.options.tidy) {
    state.noteOnce("A test for blank now takes 0 as blank, and {} as not");
    return negation(hasContent);
  }
  if (state.survey.printed.has(term.code)) {
    return negation(pipe(pipe(term, "filled"), "trim"));
  }
  return compare(pipe(term, "trim"), "in", list([NULL, FALSE, EMPTY_TEXT, list([]), object([])]));
}

function isEmpty(term: Term, state: State): Expr {
  const value = solid(term);
  const isSized = term.kind === "list" || state.survey.looped.has(term.code);
  if (isSized) return compare(pipe(value, "length"), "==", ZERO);
  if (term.kind === "text") return compare(value, "==", EMPTY_TEXT);
  return compare(value, "in", list([EMPTY_TEXT, list([]), object([])]));
}

/** Its opposite is only yes or no, so it is no boolean that could be printed. */
function negation(test: Expr): Expr {
  const { code, level } = test;
  const loose: Expr =
    test.kind === "boolean" && test.isPresent ? test : { code, level, kind: "boolean" };
  return { ...not(test), opposite: () => loose };
}
