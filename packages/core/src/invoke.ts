import { InfillError } from "./error.js";
import { CHARACTERS_PER_STEP, type Frame } from "./frame.js";
import type { Definition } from "./options.js";
import type { Filter, Transformer } from "./plugin.js";
import type { Context } from "./scope.js";
import { isPlainObject, isThenable } from "./values.js";

const STEPS_PER_CALL = 3;

/** Runs a transformer, or a filter if there is an `input`, and blames its plugin for failures. */
export function invoke(
  { plugin, run }: Definition,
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
    throw blame(cause, plugin, name, frame);
  }
  if (typeof result === "string") frame.fit(result.length);
  return isThenable(result)
    ? frame.wait(result, (cause) => blame(cause, plugin, name, frame))
    : result;
}

function blame(cause: unknown, plugin: string, name: string, frame: Frame): InfillError {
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
export function weigh(value: unknown, depth: number, known = new Map<unknown, number>()): number {
  if (!depth || !(Array.isArray(value) || isPlainObject(value))) return 1 + sizeOf(value);
  let weight = known.get(value);
  if (!weight) {
    weight = 1;
    known.set(value, weight);
    for (const item of Object.values(value)) weight += weigh(item, depth - 1, known);
    known.set(value, weight);
  }
  return weight;
}
