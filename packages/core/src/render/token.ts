// One token: its value, what happens if it has none, and the names that it leaves to later ones.
import { explainMissing } from "../explain/missing-value.js";
import { placeOf, rememberedIn } from "../model/walk.js";
import { isPromise, isThenable, quiet } from "../values/promises.js";
import type { Output } from "./output.js";
import { readPath } from "./path.js";
import type { CompiledBlock, Evaluate, Slot, Wait } from "./program.js";
import type { RenderScope } from "./scope.js";
import { wait } from "./wait.js";

// Here and in other hot paths `bind` stands for a closure, which every call would pay to prepare.
export function writeToken(slot: Slot, outer: RenderScope, output: Output, known?: unknown): Wait {
  if (slot.block) return writeBlock(slot, slot.block, outer, output);
  const value = resolve(slot, outer, known);
  if (isPromise(value)) return value.then(writeLater.bind(null, slot, outer, output));
  output.value(value, slot, outer);
  return undefined;
}

function writeBlock(slot: Slot, block: CompiledBlock, outer: RenderScope, output: Output): Wait {
  const scope = enter(slot, outer);
  const wait = block.write(slot, scope, output);
  outer.slot = slot;
  return leave(wait, slot, scope, outer);
}

function writeLater(slot: Slot, scope: RenderScope, output: Output, value: unknown): void {
  scope.slot = slot;
  output.value(value, slot, scope);
}

/** The value of a token that is no block: `undefined` if it is kept as written. */
export function resolve(slot: Slot, outer: RenderScope, known?: unknown): unknown {
  // Most tokens are paths, which neither draw nor remember, and so need no scope of their own.
  if (slot.path && !outer.run.isAsync) {
    outer.slot = slot;
    outer.charge(slot.weight);
    const value = (outer.names ? undefined : known) ?? readPath(slot.path, outer);
    return value === undefined ? missing(slot, outer.forToken(slot)) : value;
  }
  return resolveExpression(slot, outer);
}

function resolveExpression(slot: Slot, outer: RenderScope): unknown {
  const scope = enter(slot, outer);
  const value = evaluate(slot, scope);
  // Without a seed and without waiting there is one scope, and nothing to hand on.
  if (scope === outer) return orMissing(slot, scope, value);
  const result = isPromise(value)
    ? value.then(orMissing.bind(null, slot, scope))
    : orMissing(slot, scope, value);
  return leave(result, slot, scope, outer);
}

export function evaluate(slot: Slot, scope: RenderScope): unknown {
  scope.miss = undefined;
  return slot.path ? readPath(slot.path, scope) : (slot.evaluate as Evaluate)(scope);
}

export function orMissing(slot: Slot, scope: RenderScope, value: unknown): unknown {
  return value === undefined ? missing(slot, scope) : value;
}

/** Applies the engine's `missing` option. */
function missing(slot: Slot, scope: RenderScope): unknown {
  const policy = scope.run.settings.missing;
  if (policy === "error") {
    const [reason, details] = explainMissing(scope.miss, scope.engine, scope.names?.entries.keys());
    throw slot.origin.error("missing", reason, placeOf(slot.token), scope.traced(details));
  }
  if (policy === "keep") return undefined;
  const given = policy === "empty" ? "" : policy(slot.token, scope);
  const orEmpty = (value: unknown): unknown => (value === undefined ? "" : value);
  return isThenable(given) ? wait(given, scope, (cause) => cause).then(orEmpty) : orEmpty(given);
}

function enter(slot: Slot, outer: RenderScope): RenderScope {
  outer.slot = slot;
  outer.charge(slot.weight);
  return outer.forToken(slot);
}

/** Hands a token's names on to the tokens after it. */
function leave<Result>(result: Result, slot: Slot, scope: RenderScope, outer: RenderScope): Result {
  outer.takeNames(scope);
  return isPromise(result) ? (detach(quiet(result), slot, scope, outer) as Result) : result;
}

/**
 * Lets later tokens start while this one waits. It keeps the names as they are now, and they get
 * a copy in which each name that it may still remember is a promise. After an ordered token they
 * wait instead, and get the names that it ends with.
 */
function detach(
  result: Promise<unknown>,
  slot: Slot,
  scope: RenderScope,
  outer: RenderScope,
): Promise<unknown> {
  if (slot.isOrdered) return quiet(result.finally(() => outer.takeNames(scope)));
  const { lookup, data } = scope.run;
  scope.charge(scope.names?.entries.size ?? 0);
  outer.names = scope.names?.copy();
  for (const name of slot.block ? [] : rememberedIn(slot.token.expression)) {
    const recall = (): unknown => {
      const value = scope.recall(name);
      return value === undefined ? lookup(data ?? {}, name) : value;
    };
    outer.remember(name, quiet(result.then(recall)));
  }
  return result;
}
