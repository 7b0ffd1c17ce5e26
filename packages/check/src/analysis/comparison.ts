// What a comparison demands of its sides, and what its outcome proves of them.
import type { Meaning } from "@infill/core";
import { declaredTypeOf, type Guard, type Value } from "../flow/facts.js";
import { kindsOf } from "../problems/wording.js";
import { fit, numberIn } from "../types/fit.js";
import { itemsOf } from "../types/member.js";
import { FILLED, type Keep, NO, PRESENT, within, YES } from "../types/narrow.js";
import {
  has,
  isAbsent,
  type Literal,
  literalOf,
  nothing,
  only,
  present,
  type Range,
  type Type,
} from "../types/shape.js";
import type { Context } from "./context.js";
import { demandKinds } from "./demand.js";
import { equalTo, soleLiteral, unequalTo, warnIfNever } from "./equality.js";

/** What is true if a condition holds, and if it does not. */
export interface Proof {
  readonly yes: Guard;
  readonly no: Guard;
}

export const NO_PROOF: Proof = { yes: () => true, no: () => true };

type Order = "less" | "at-most" | "greater" | "at-least";

/** For each order: the same seen from the right, its opposite, and the whole numbers in it. */
const ORDERS: Readonly<Record<Order, readonly [Order, Order, (limit: number) => Range]>> = {
  less: ["greater", "at-least", (limit) => ({ max: Math.ceil(limit) - 1 })],
  "at-most": ["at-least", "greater", (limit) => ({ max: Math.floor(limit) })],
  greater: ["less", "at-most", (limit) => ({ min: Math.floor(limit) + 1 })],
  "at-least": ["at-most", "less", (limit) => ({ min: Math.ceil(limit) })],
};

/** `user` is the operator or filter that `means` this. */
export function prove(
  context: Context,
  user: string,
  means: Meaning | undefined,
  left: Value,
  right: Value | undefined,
): Proof | undefined {
  const { facts } = context.flow;
  const is =
    (value: Value, keep: Keep): Guard =>
    () =>
      facts.assume(value, keep);
  if (means === "not") return { yes: is(left, NO), no: is(left, YES) };
  if (!right) return undefined;
  switch (means) {
    case "and":
      return {
        yes: () => facts.assume(left, YES) && facts.assume(right, YES),
        no: () => facts.either([is(left, NO), is(right, NO)]),
      };
    case "or":
      return {
        yes: () => facts.either([is(left, YES), is(right, YES)]),
        no: () => facts.assume(left, NO) && facts.assume(right, NO),
      };
    case "equal":
      return proveEqual(context, left, right);
    case "unequal": {
      const { yes, no } = proveEqual(context, left, right, "always-true");
      return { yes: no, no: yes };
    }
    case "in":
      return proveIn(context, user, left, right);
    default:
      return means && means in ORDERS
        ? proveOrder(context, user, means as Order, left, right)
        : undefined;
  }
}

export function proveEqual(context: Context, left: Value, right: Value, id?: "always-true"): Proof {
  const { facts } = context.flow;
  const isWritten = (side: Value): boolean => soleLiteral(declaredTypeOf(side)) !== undefined;
  const isSwapped = !isWritten(right) && (isWritten(left) || soleLiteral(right.type) === undefined);
  const [subject, other] = isSwapped ? [right, left] : [left, right];
  const value = soleLiteral(other.type);
  if (value !== undefined) {
    if (isWritten(other)) warnIfNever(context, subject.label, declaredTypeOf(subject), value, id);
    return proveAmong(context, subject, [value]);
  }
  const follows = (side: Value, { type }: Value): boolean =>
    type.some(isAbsent) || has(type, "unknown") || facts.assume(side, PRESENT);
  const isEmptyList = ({ type }: Value): boolean =>
    type.length === 1 && type[0]?.kind === "list" && type[0].max === 0;
  const unlikeEmpty: Keep = (shape) => (shape.kind === "list" ? FILLED(shape) : shape);
  return {
    yes: () => follows(left, right) && follows(right, left),
    no: () => !isEmptyList(right) || facts.assume(left, unlikeEmpty),
  };
}

function proveAmong(context: Context, subject: Value, values: readonly Literal[]): Proof {
  const {
    flow: { facts },
    scope,
  } = context;
  return {
    yes: () =>
      facts.either(values.map((value) => () => facts.assume(subject, equalTo(value, scope)))),
    no: () => values.every((value) => facts.assume(subject, unequalTo(value, scope))),
  };
}

function proveIn(context: Context, user: string, item: Value, whole: Value): Proof {
  const { facts } = context.flow;
  demandKinds(context, user, ["list", "string", "null"], whole);
  const [list, second] = whole.type;
  const isWritten =
    list?.kind === "list" && !second && list.items === nothing && list.min === list.max;
  const values = isWritten ? (list.tuple ?? []).map((own) => soleLiteral(own())) : [undefined];
  if (values.every((value) => value !== undefined)) {
    for (const value of values) warnIfNever(context, item.label, declaredTypeOf(item), value);
    return proveAmong(context, item, values);
  }
  const value = soleLiteral(item.type);
  const declared = present(declaredTypeOf(whole));
  if (value !== undefined && declared.every(({ kind }) => kind === "list")) {
    warnIfNever(context, `${whole.label}[]`, itemsOf(declared), value);
  }
  const items = itemsOf(whole.type);
  const mayHoldNull = items.some(isAbsent) || has(items, "unknown");
  const holds: Keep = (shape) => (shape.kind === "list" ? FILLED(shape) : PRESENT(shape));
  return {
    yes: () => facts.assume(whole, holds) && (mayHoldNull || facts.assume(item, PRESENT)),
    no: () => true,
  };
}

function proveOrder(
  context: Context,
  user: string,
  order: Order,
  left: Value,
  right: Value,
): Proof {
  const {
    flow: { facts },
    scope,
  } = context;
  demandOrdered(context, user, left, right);
  const limitIn = ({ type }: Value): number | undefined => numberIn(soleLiteral(type), scope);
  const inOrder =
    (own: Order, limit: number | undefined): Keep =>
    (shape) =>
      shape.kind === "number" && shape.isInteger && limit !== undefined
        ? within(shape, ORDERS[own][2](limit))
        : shape;
  const holds = (own: Order): boolean =>
    facts.assume(left, inOrder(own, limitIn(right))) &&
    facts.assume(right, inOrder(ORDERS[own][0], limitIn(left)));
  return {
    yes: () => facts.assume(left, PRESENT) && facts.assume(right, PRESENT) && holds(order),
    no: () => holds(ORDERS[order][1]),
  };
}

/** Two numbers, or two texts or dates. Text beside a number has to read as one. */
function demandOrdered(context: Context, user: string, left: Value, right: Value): void {
  const sides = [left, right].map(({ type, label }) => ({ type: present(type), label }));
  if (!sides.every((side) => demandKinds(context, user, ["number", "date", "string"], side)))
    return;
  for (const [index, side] of sides.entries()) {
    const others = sides[1 - index]?.type as Type;
    if (!has(others, "number")) continue;
    const verdicts = side.type.map((shape) => fit(shape, ["number"], context.scope));
    const wrong = side.type.filter((_, i) => verdicts[i] === "no");
    if (wrong.length) {
      const isWritten = wrong.every((shape) => literalOf(shape) !== undefined);
      const [name, found, expected] =
        isWritten && index
          ? [left.label, only(others, "number"), wrong]
          : [side.label, wrong, only(others, "number")];
      context.reportIfReached("wrong-type.order", {
        user,
        name,
        found: kindsOf(found),
        expected: kindsOf(expected),
      });
    } else if (verdicts.includes("maybe")) {
      context.reportIfReached("doubtful.text", { user, name: side.label, expected: "number" });
    }
  }
}
