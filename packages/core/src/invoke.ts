import type { Definition } from "./define.js";
import { InfillError } from "./error.js";
import { CHARACTERS_PER_STEP, type Frame } from "./frame.js";
import type { Filter, Transformer } from "./plugin.js";
import type { Run } from "./run.js";
import type { Context } from "./scope.js";
import { isPlainObject, isThenable } from "./values.js";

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
  let cost = STEPS_PER_CALL + sizeOf(input);
  for (const arg of args) cost += sizeOf(arg);
  frame.charge(cost);

  const context = frame as unknown as Context;
  let result: unknown;
  try {
    result =
      input === undefined
        ? (run as Transformer)(args, context)
        : (run as Filter)(input, args, context);
  } catch (cause) {
    throw blame(cause, owner.name, name, frame);
  }
  if (typeof result === "string") frame.fit(result.length);
  return isThenable(result)
    ? frame.wait(result, (cause) => blame(cause, owner.name, name, frame))
    : result;
}

export function blame(
  cause: unknown,
  plugin: string | undefined,
  name: string,
  frame: Frame,
): InfillError {
  if (!(cause instanceof InfillError)) {
    const reason = cause instanceof Error ? cause.message : cause;
    const failure = `"${name}" failed${typeof reason === "string" ? `: ${reason}` : ""}`;
    return frame.error("plugin", failure, { plugin, cause });
  }
  return cause.line ? cause : frame.error(cause.code, cause.reason, { plugin, cause, ...cause });
}

function sizeOf(value: unknown): number {
  if (typeof value === "string") return value.length / CHARACTERS_PER_STEP;
  return Array.isArray(value) ? value.length : 0;
}

/** The size of a value written out in full, however often its parts are shared. */
export function weigh(
  value: unknown,
  run: Run,
  depth: number,
  known = new Map<unknown, number>(),
): number {
  const isData = (Array.isArray(value) || isPlainObject(value)) && !run.isOpaque(value);
  if (!isData || depth > run.config.limits.depth) return 1 + sizeOf(value);
  let weight = known.get(value);
  if (!weight) {
    weight = 1;
    known.set(value, weight);
    for (const item of Object.values(value)) weight += weigh(item, run, depth + 1, known);
    known.set(value, weight);
  }
  return weight;
}
