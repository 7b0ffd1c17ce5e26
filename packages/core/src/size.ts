import type { Run } from "./run.js";
import { isPlainObject } from "./values.js";

/** Handling this many characters costs one step. */
export const CHARACTERS_PER_STEP = 8;

/** The steps that reading a value takes, without going into it. */
export function sizeOf(value: unknown): number {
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
