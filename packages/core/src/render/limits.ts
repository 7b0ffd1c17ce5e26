// Where a render is charged against its limits, and what things cost.
import type { InfillError } from "../model/error.js";
import { isPlainObject } from "../values/kinds.js";
import type { Run } from "./run.js";
import type { RenderScope } from "./scope.js";

/** What things cost, in steps. A token's own cost is its slot's `weight`. */
export const COST = {
  character: 1 / 8,
  /** An escape may grow text several times over. */
  escapedCharacter: 1 / 2,
  call: 3,
  block: 4,
  /** A new level of names, besides one step for each name that it copies. */
  level: 4,
  /** What is written while an earlier token waits has to be held. */
  queued: 4,
  printedItem: 5,
  /** Writing out a date, or whatever a class's own method does. */
  printedObject: 12,
  /** A token that waits holds its scope and several promises. */
  wait: 80,
  /** About what a framework spends on placing one element. */
  element: 100,
} as const;

export function charge(scope: RenderScope, steps: number): void {
  const { run } = scope;
  // Written so that NaN fails, and a negative cost earns nothing.
  if (!(steps < 0)) run.steps -= steps;
  if (!(run.steps >= 0)) throw exceeded(scope, "steps", "Too many steps");
}

/** Throws unless text of this length could still be written. */
export function fit(scope: RenderScope, characters: number): void {
  if (!(characters <= scope.run.room)) throw exceeded(scope, "output", "Too much output");
}

/** Pays for building text of this length. */
export function reserve(scope: RenderScope, characters: number): void {
  fit(scope, characters);
  charge(scope, characters * COST.character);
}

/** Counts finished output. */
export function emit(scope: RenderScope, characters: number): void {
  fit(scope, characters);
  scope.run.room -= characters;
}

export function descend(scope: RenderScope, depth: number): void {
  if (depth > scope.limits.depth) throw exceeded(scope, "depth", "Too deep, or circular");
}

function exceeded(
  scope: RenderScope,
  limit: "steps" | "output" | "depth",
  reason: string,
): InfillError {
  const setting = `limits.${limit}`;
  return scope.error("limit", `${reason} (${setting} is ${scope.limits[limit]})`, { setting });
}

/** The steps that reading a value takes, without going into it. */
export function sizeOf(value: unknown): number {
  if (typeof value === "string") return value.length * COST.character;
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
  if (!isData || depth > run.settings.limits.depth) return 1 + sizeOf(value);
  let weight = known.get(value);
  if (!weight) {
    weight = 1;
    known.set(value, weight);
    for (const item of Object.values(value)) weight += weigh(item, run, depth + 1, known);
    known.set(value, weight);
  }
  return weight;
}
