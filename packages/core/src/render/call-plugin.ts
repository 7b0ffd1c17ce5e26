// Calls what plugins define, charges on their behalf, and blames them for what they throw.
import { InfillError } from "../model/error.js";
import { Markup } from "../model/markup.js";
import type { Operation } from "../model/operator.js";
import type { Definition, Filter, Transformer } from "../model/plugin.js";
import { isThenable, whenReady } from "../values/promises.js";
import { COST, fit, sizeOf } from "./limits.js";
import type { RenderScope } from "./scope.js";
import { wait } from "./wait.js";

/** Runs a transformer, or a filter if there is an `input`. */
export function invoke(
  { name, owner, value: run }: Definition<Transformer | Filter>,
  input: unknown,
  args: readonly unknown[],
  scope: RenderScope,
): unknown {
  // Any plugin may read all that it is handed.
  let cost = COST.call + costOf(input);
  for (const arg of args) cost += costOf(arg);
  scope.charge(cost);

  let result: unknown;
  try {
    result =
      input === undefined ? (run as Transformer)(args, scope) : (run as Filter)(input, args, scope);
  } catch (cause) {
    throw blame(owner.name, name, scope, cause);
  }
  if (typeof result === "string") fit(scope, result.length);
  return isThenable(result)
    ? wait(result, scope, blame.bind(null, owner.name, name, scope))
    : result;
}

/** A filter sees markup as plain text, and gives plain text unless it says that it keeps markup. */
export function filterMarkup(
  filter: Definition<Filter>,
  markup: Markup,
  args: readonly unknown[],
  scope: RenderScope,
): unknown {
  const result = invoke(filter, withoutMarkup(markup, scope), args, scope);
  if (!filter.owner.describes?.filters?.[filter.name]?.keepsMarkup) return result;
  return whenReady(result, (plain) =>
    whenReady(invoke(filter, markup.text, args, scope), (text) =>
      typeof text === "string" && typeof plain === "string" ? new Markup(text, plain) : plain,
    ),
  );
}

export function withoutMarkup(value: unknown, scope: RenderScope): unknown {
  if (!Markup.is(value)) return value;
  if (value.parts) throw scope.error("plugin", "An element cannot be made text");
  return value.plain;
}

/** Runs an operator, which never waits. */
export function operate(
  { name, owner }: Definition<unknown>,
  operation: Operation,
  left: unknown,
  right: unknown,
  scope: RenderScope,
): unknown {
  scope.charge(costOf(left) + costOf(right));
  try {
    return operation.run(left, right, scope);
  } catch (cause) {
    throw blame(owner.name, name, scope, cause);
  }
}

/** A BigInt is likely to be written out in decimal, which is slow. */
function costOf(value: unknown): number {
  return typeof value === "bigint" ? value.toString(16).length : sizeOf(value);
}

/** The error for what a plugin threw, with the place where it was called. */
export function blame(
  plugin: string | undefined,
  name: string,
  scope: RenderScope,
  cause: unknown,
): InfillError {
  if (isStackOverflow(cause)) {
    return scope.error("limit", "Too deep for the stack", { plugin, setting: "limits.depth" });
  }
  if (!(cause instanceof InfillError)) {
    const reason = cause instanceof Error ? cause.message : cause;
    const failure = `"${name}" failed${typeof reason === "string" ? `: ${reason}` : ""}`;
    return scope.error("plugin", failure, { plugin, cause });
  }
  return cause.line ? cause : scope.error(cause.code, cause.reason, { plugin, cause, ...cause });
}

/** Deep brackets inside deep recursion can fill the stack, though each is within the limit. */
export function isStackOverflow(cause: unknown): boolean {
  if (!(cause instanceof Error)) return false;
  return (
    cause.name === "InternalError" ||
    (cause.name === "RangeError" && cause.message.includes("call stack"))
  );
}
