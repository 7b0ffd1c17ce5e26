// The type of an expression, and the problems on the way to it.
import type { Expression, Meaning, Operation, Step } from "@infill/core";
import { charge } from "../budget.js";
import type { Guard, Value } from "../flow/facts.js";
import { replaceWord } from "../problems/fixes.js";
import { quote } from "../problems/wording.js";
import { ABSENT, admits, both, type Keep, NO, narrow, PRESENT, YES } from "../types/narrow.js";
import {
  has,
  literal,
  MISSING,
  NEVER,
  objectOf,
  present,
  type Shape,
  STRING,
  tupleOf,
  UNKNOWN,
  without,
} from "../types/shape.js";
import { distinct, union } from "../types/union.js";
import { areThere, callFilter, callTransformer, gapsOf } from "./call.js";
import type { Context } from "./context.js";
import { checkString } from "./foreign.js";
import { operate } from "./operator.js";
import { readComputedKey, readKey, readPath } from "./path.js";
import { checkPrinted } from "./print.js";

/** What becomes of a value: it is only `tested` for yes or no, `printed`, or else `used`. */
export type Purpose = "tested" | "printed" | "used";

export function evaluate(context: Context, node: Expression, purpose: Purpose = "used"): Value {
  charge(10);
  const { facts } = context.flow;
  switch (node.type) {
    case "literal":
      if (typeof node.value === "string") checkString(context, node.value);
      return facts.value(
        [literal(node.value)],
        labelOf(node.value),
        undefined,
        `=${JSON.stringify(node.value)}`,
      );
    case "path":
      return readPath(context, node);
    case "call":
      return callTransformer(context, node.name, evaluateAll(context, node.args), node.lenient);
    case "array": {
      const items = evaluateAll(context, node.items);
      return gather(
        context,
        tupleOf(items.map(({ type }) => without(type, "missing"))),
        items,
        "[…]",
      );
    }
    case "object": {
      const items = evaluateAll(
        context,
        node.entries.map((entry) => entry[1]),
      );
      const entries = node.entries.map(
        ([key], i) => [key, without((items[i] as Value).type, "missing")] as const,
      );
      return gather(context, objectOf(entries), items, "{…}");
    }
    case "text":
      for (const part of node.parts) {
        if (typeof part !== "string")
          checkPrinted(context, evaluate(context, part.expression, "printed"));
      }
      return facts.value(STRING, "…");
    case "chain": {
      const purposeBefore = (index: number): Purpose =>
        purposeFor(context, node.steps[index]) ?? purpose;
      let value = evaluate(context, node.operand, purposeBefore(0));
      for (const [index, step] of node.steps.entries()) {
        value = takeStep(context, value, step, purposeBefore(index + 1));
      }
      return value;
    }
    default:
      return facts.value(UNKNOWN, "…");
  }
}

function labelOf(value: unknown): string {
  return typeof value === "string" ? quote(value).slice(1).replace(/"$/, "") : `${value}`;
}

function evaluateAll(context: Context, nodes: readonly Expression[]): Value[] {
  return nodes.map((node) => evaluate(context, node));
}

/** A list or an object is missing if any of its items is. */
function gather(context: Context, shape: Shape, items: readonly Value[], label: string): Value {
  const implies = (keep: Keep): boolean => admits(keep, MISSING) || areThere(context, items);
  return context.flow.facts.value(distinct([shape, ...gapsOf(items)]), label, implies);
}

function takeStep(context: Context, value: Value, step: Step, purpose: Purpose): Value {
  const { facts } = context.flow;
  const is =
    (keep: Keep): Guard =>
    () =>
      facts.assume(value, keep);
  switch (step.type) {
    case "key":
      return step.key.type === "literal" &&
        step.key.value !== null &&
        typeof step.key.value !== "boolean"
        ? readKey(context, value, step.key.value)
        : readComputedKey(context, value, evaluate(context, step.key));
    case "filter": {
      const isPlain = step.args.every(({ type }) => type === "literal");
      const work = (): Value[] => evaluateAll(context, step.args);
      return callFilter(
        context,
        step.name,
        value,
        isPlain ? work() : onlyIf(context, is(PRESENT), is(ABSENT), work).result,
      );
    }
    case "fallback": {
      const other = onlyIf(context, is(ABSENT), is(PRESENT), () =>
        evaluate(context, step.operand, purpose),
      );
      const implies = (keep: Keep): boolean =>
        facts.either([
          is(both(PRESENT, keep)),
          () => facts.assume(value, ABSENT) && facts.assume(other.result, keep),
        ]);
      return facts.value(
        union([present(value.type), other.isLive ? other.result.type : NEVER]),
        value.label,
        implies,
      );
    }
    case "choice":
      return choose(context, value, step, purpose);
    case "remember":
      remember(context, step.name, value);
      return value;
    case "operator":
      return takeOperator(context, value, step, purpose);
  }
}

/** Evaluates what a render reaches only under `guard`. */
function onlyIf<Result>(
  context: Context,
  guard: Guard,
  otherwise: Guard,
  work: () => Result,
): { result: Result; isLive: boolean } {
  const { flow } = context;
  let result: Result | undefined;
  const ending = flow.branch(guard, () => {
    result = work();
  });
  if (ending.names.size) flow.join([ending, flow.branch(otherwise)]);
  return { result: result as Result, isLive: ending.isLive };
}

function choose(
  context: Context,
  condition: Value,
  step: Step & { type: "choice" },
  purpose: Purpose,
): Value {
  const { flow } = context;
  const { facts } = flow;
  const outcomes: [Guard, Value][] = [];
  const arms = [
    [YES, step.yes],
    [NO, step.no],
  ] as const;
  const endings = arms.map(([keep, node]) => {
    const guard = (): boolean => facts.assume(condition, keep);
    return flow.branch(guard, (isLive) => {
      const value = evaluate(context, node, purpose);
      if (isLive) outcomes.push([guard, value]);
    });
  });
  flow.join(endings);
  const implies = (keep: Keep): boolean =>
    facts.either(
      outcomes.map(
        ([guard, value]) =>
          () =>
            guard() && facts.assume(value, keep),
      ),
    );
  return facts.value(
    union(outcomes.map(([, value]) => value.type)),
    outcomes[0]?.[1].label ?? condition.label,
    implies,
  );
}

/** `as` leaves a name to the data if the value is missing. */
function remember({ flow }: Context, name: string, value: Value): void {
  if (!has(value.type, "missing")) {
    flow.names.bind(name, { value });
    return;
  }
  const type = union([without(value.type, "missing"), flow.typeInData(name)]);
  flow.names.bind(name, { value: flow.facts.value(type, name), isPartial: true });
}

function takeOperator(
  context: Context,
  left: Value,
  step: Step & { type: "operator" },
  purpose: Purpose,
): Value {
  const { facts } = context.flow;
  const { name, operand } = step;
  const operation = operationOf(context, step);
  const means = operation?.means;
  if (!operand || (means !== "and" && means !== "or")) {
    return operate(context, name, operation, left, operand && evaluate(context, operand));
  }
  const [goesOn, stops] = means === "and" ? [YES, NO] : [NO, YES];
  const { result: right } = onlyIf(
    context,
    () => facts.assume(left, goesOn),
    () => facts.assume(left, stops),
    () => evaluate(context, operand, "tested"),
  );
  warnOfHabit(context, name, means, left, operand, right, purpose);
  return operate(context, name, operation, left, right);
}

/** In other languages `or` gives one of its sides, and in speech it lists values. */
function warnOfHabit(
  context: Context,
  user: string,
  means: Meaning,
  left: Value,
  operand: Expression,
  right: Value,
  purpose: Purpose,
): void {
  const isValue = ({ type }: Value): boolean =>
    present(type).some(({ kind }) => kind !== "boolean" && kind !== "unknown");
  const isWritten = operand.type === "literal" && isValue(right);
  const isCondition =
    present(left.type).length > 0 && present(left.type).every(({ kind }) => kind === "boolean");
  if (means === "or" && isWritten && (purpose === "tested" || isCondition)) {
    if (narrow(right.type, YES).length)
      context.report("always-true.or", { value: quote(operand.value) });
  } else if (purpose !== "tested" && (isWritten || (purpose === "printed" && isValue(right)))) {
    if (means === "or") context.report("doubtful.or", { user }, replaceWord(user, "??"));
    else context.report("doubtful.and", { user });
  }
}

function operationOf(
  context: Context,
  { name, operand }: Step & { type: "operator" },
): Operation | undefined {
  return context.ownerOf("operators", name)?.operators?.[name]?.[operand ? "infix" : "prefix"];
}

/** What a step does with the value before it. */
function purposeFor(context: Context, step: Step | undefined): Purpose | undefined {
  if (!step) return undefined;
  const means = step.type === "operator" ? operationOf(context, step)?.means : undefined;
  return step.type === "choice" || means === "and" || means === "or" || means === "not"
    ? "tested"
    : "used";
}
