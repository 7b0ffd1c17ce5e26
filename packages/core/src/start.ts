// The order of tokens in a render that may wait.
import { evaluate, resolve } from "./fill.js";
import type { Frame } from "./frame.js";
import { namesOf } from "./inspect.js";
import type { Program, Slot } from "./program.js";
import { isPromise, quiet, whenReady } from "./values.js";

/** Like `resolve`, but in an async render the value may be a promise. */
export function start(slot: Slot, outer: Frame): unknown {
  if (!outer.run.isAsync) return resolve(slot, outer);
  outer.slot = slot;
  outer.charge(slot.weight);
  const frame = outer.enter(slot);
  const result = whenReady(evaluate(slot, frame), (value) =>
    value === undefined ? frame.missing(slot) : value,
  );
  outer.names = frame.names;
  return result instanceof Promise ? detach(quiet(result), slot, frame, outer) : result;
}

/** Starts all the tokens it may before it waits, and fails with the first failure in the source. */
export function startAll(program: Program, frame: Frame): unknown[] | Promise<unknown[]> {
  const values: unknown[] = [];
  const barrier = startSome(program, frame, values);
  return values.some(isPromise) ? startRest(program, frame, values, barrier) : values;
}

/** Starts tokens until one is a barrier to the rest, which it then returns. */
function startSome({ slots }: Program, frame: Frame, values: unknown[]): unknown {
  try {
    while (values.length < slots.length) {
      const slot = slots[values.length] as Slot;
      const value = start(slot, frame);
      values.push(value);
      if (slot.isOrdered && isPromise(value)) return value;
    }
  } catch (error) {
    // An earlier token that is still waiting may yet fail too.
    if (!values.some(isPromise)) throw error;
    values.push(quiet(Promise.reject(error)));
  }
  return undefined;
}

async function startRest(
  program: Program,
  frame: Frame,
  values: unknown[],
  first: unknown,
): Promise<unknown[]> {
  for (let barrier = first; barrier; barrier = startSome(program, frame, values)) {
    try {
      await barrier;
    } catch {
      // It is among the values, and is reported in its turn.
      break;
    }
  }
  for (let i = 0; i < values.length; i++) values[i] = await values[i];
  return values;
}

/**
 * Lets later tokens start while this one waits. It keeps the names as they are now, and they get
 * a copy in which each name that it may still remember is a promise. After an ordered token they
 * wait instead, and get the names that it ends with.
 */
function detach(result: Promise<unknown>, slot: Slot, frame: Frame, outer: Frame): unknown {
  if (slot.isOrdered) {
    return quiet(
      result.finally(() => {
        outer.names = frame.names;
      }),
    );
  }
  const { lookup, data } = frame.run;
  frame.charge(frame.names?.size ?? 0);
  outer.names = frame.names && new Map(frame.names);
  for (const name of namesOf(slot.token)) {
    const recall = (): unknown => {
      const value = frame.names?.get(name);
      return value === undefined ? lookup(data ?? {}, name) : value;
    };
    outer.remember(name, quiet(result.then(recall)));
  }
  return result;
}
