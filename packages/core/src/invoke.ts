import type { Definition } from "./define.js";
import { InfillError } from "./error.js";
import type { Frame } from "./frame.js";
import type { Filter, Transformer } from "./plugin.js";
import type { Context } from "./scope.js";
import { sizeOf } from "./size.js";
import { isThenable } from "./values.js";

const STEPS_PER_CALL = 3;

/** Runs a transformer, or a filter if there is an `input`, and blames its plugin for failures. */
export function invoke(
  { owner, run }: Definition,
  name: string,
  input: unknown,
  args: readonly unknown[],
  frame: Frame,
): unknown {
  // Any plugin may read all that it is handed, so that much is charged on its behalf.
  let cost = STEPS_PER_CALL + costOf(input);
  for (const arg of args) cost += costOf(arg);
  frame.charge(cost);

  const context = frame as unknown as Context;
  let result: unknown;
  try {
    result =
      input === undefined
        ? (run as Transformer)(args, context)
        : (run as Filter)(input, args, context);
  } catch (cause) {
    throw blame(owner.name, name, frame, cause);
  }
  if (typeof result === "string") frame.fit(result.length);
  return isThenable(result)
    ? frame.wait(result, blame.bind(null, owner.name, name, frame))
    : result;
}

/** A BigInt is likely to be written out in decimal, which is slow. */
function costOf(value: unknown): number {
  return typeof value === "bigint" ? value.toString(16).length : sizeOf(value);
}

export function blame(
  plugin: string | undefined,
  name: string,
  frame: Frame,
  cause: unknown,
): InfillError {
  if (isStackOverflow(cause)) {
    return frame.error("limit", "Too deep for the stack", { plugin, setting: "limits.depth" });
  }
  if (!(cause instanceof InfillError)) {
    const reason = cause instanceof Error ? cause.message : cause;
    const failure = `"${name}" failed${typeof reason === "string" ? `: ${reason}` : ""}`;
    return frame.error("plugin", failure, { plugin, cause });
  }
  return cause.line ? cause : frame.error(cause.code, cause.reason, { plugin, cause, ...cause });
}

/** Deep brackets inside deep recursion can fill the stack, though each is within the limit. */
function isStackOverflow(cause: unknown): boolean {
  if (!(cause instanceof Error)) return false;
  return (
    cause.name === "InternalError" ||
    (cause.name === "RangeError" && cause.message.includes("call stack"))
  );
}
