import type { Engine, RootScope } from "@infill/core";
import { OMITTED } from "./omit.js";
import { locate, type Place } from "./place.js";

/** A compiled part of a template. It gives a promise only where an async render has to wait. */
export type Fill<Result = unknown> = (scope: RootScope) => Result | Promise<Result>;

/** What compiling needs to know besides the tree. */
export interface Setup {
  readonly engine: Engine;
  readonly clone: boolean | ((value: object) => unknown);
}

/** What it costs to make an array or an object, apart from its members. */
export const CONTAINER_STEPS = 8;

/** A promise and the closures that wait for it cost far more than a value. */
const WAIT_STEPS = 20;

/** Any number of elements or entries that stand where the template has one. */
export class Splice {
  constructor(readonly items: readonly unknown[]) {}
}

/** Opens splices, and drops what is omitted. */
export function flatten(values: readonly unknown[], flat: unknown[] = []): unknown[] {
  for (const value of values) {
    if (value instanceof Splice) flatten(value.items, flat);
    else if (value !== OMITTED) flat.push(value);
  }
  return flat;
}

export function whenReady<Value, Result>(
  value: Value | Promise<Value>,
  next: (ready: Value) => Result | Promise<Result>,
): Result | Promise<Result> {
  return value instanceof Promise ? value.then(next) : next(value);
}

/** Starts every task before it waits for any, and fails with the first failure in their order. */
export function together<Task>(
  tasks: readonly Task[],
  start: (task: Task, scope: RootScope, index: number) => unknown,
  scope: RootScope,
): unknown[] | Promise<unknown[]> {
  const values: unknown[] = [];
  let isPending = false;
  for (let i = 0; i < tasks.length; i++) {
    const value = start(tasks[i] as Task, scope, i);
    if (value instanceof Promise) {
      // After an earlier failure nobody will wait for this one.
      value.catch(() => {});
      scope.charge(WAIT_STEPS);
      isPending = true;
    }
    values.push(value);
  }
  return isPending ? settle(values) : values;
}

async function settle(values: unknown[]): Promise<unknown[]> {
  for (let i = 0; i < values.length; i++) {
    if (values[i] instanceof Promise) values[i] = await values[i];
  }
  return values;
}

export function fillAll(fills: readonly Fill[], scope: RootScope): unknown[] | Promise<unknown[]> {
  return together(fills, run, scope);
}

const run = (fill: Fill, scope: RootScope): unknown => fill(scope);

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
