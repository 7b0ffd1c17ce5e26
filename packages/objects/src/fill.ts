import type { Engine, RootScope } from "@infill/core";
import { OMITTED } from "./omit.js";
import { locate, type Place } from "./place.js";

/** A compiled part of a template. It gives a promise only where an async render has to wait. */
export type Fill<Result = unknown> = (scope: RootScope) => Result | Promise<Result>;

/** What compiling needs to know besides the tree. */
export interface Setup {
  readonly engine: Engine;
  readonly clone: boolean | ((value: object) => unknown);
  /** How many of the strings compiled so far use a plugin that keeps state. */
  orderedStrings: number;
}

/** Any number of elements or entries that stand where the template has one. */
export class Splice {
  constructor(readonly items: unknown[]) {}
}

/** Opens splices, and drops what is omitted. */
export function flatten(value: unknown, flat: unknown[] = []): unknown[] {
  if (value instanceof Splice) for (const item of value.items) flatten(item, flat);
  else if (value !== OMITTED) flat.push(value);
  return flat;
}

/** Like `flatten`, but spares the copy when there is nothing to open or drop. */
export function toArray(splice: Splice): unknown[] {
  const isFlat = splice.items.every((item) => item !== OMITTED && !(item instanceof Splice));
  return isFlat ? splice.items : flatten(splice);
}

/** Gives the errors of a fill the path of `place`, unless they have one from further in. */
export function located<Result>(place: Place, fill: Fill<Result>): Fill<Result> {
  const fail = (error: unknown): never => {
    throw locate(error, place);
  };
  return (scope) => {
    try {
      const value = fill(scope);
      return value instanceof Promise ? value.catch(fail) : value;
    } catch (error) {
      return fail(error);
    }
  };
}
