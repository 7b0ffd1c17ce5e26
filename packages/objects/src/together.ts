import type { RootScope } from "@infill/core";
import { WAIT_STEPS } from "./cost.js";
import type { Fill, Setup } from "./fill.js";

/** One of several parts that are filled side by side. */
export interface Task {
  readonly fill: (scope: RootScope, index: number) => unknown;
  /** Whether it uses a plugin that keeps state, so that later tasks may not overtake it. */
  readonly isOrdered: boolean;
}

export function compileTask(setup: Setup, compile: () => Fill): Task & { readonly fill: Fill } {
  const before = setup.orderedStrings;
  const fill = compile();
  return { fill, isOrdered: setup.orderedStrings > before };
}

/** Starts all the tasks it may before it waits, and fails with the first failure in their order. */
export function together(tasks: readonly Task[], scope: RootScope): unknown[] | Promise<unknown[]> {
  const values: unknown[] = new Array(tasks.length);
  for (let i = 0; i < tasks.length; i++) {
    values[i] = (tasks[i] as Task).fill(scope, i);
    if (values[i] instanceof Promise) return finish(tasks, values, i, scope);
  }
  return values;
}

/** Goes on from the first task that has to wait. */
async function finish(
  tasks: readonly Task[],
  values: unknown[],
  first: number,
  scope: RootScope,
): Promise<unknown[]> {
  let settled = first;
  for (let i = first; i < tasks.length; i++) {
    const task = tasks[i] as Task;
    const value = i === first ? values[i] : task.fill(scope, i);
    values[i] = value;
    if (value instanceof Promise) {
      // After an earlier failure nobody will wait for this one.
      value.catch(() => {});
      scope.charge(WAIT_STEPS);
    }
    if (i === tasks.length - 1 || (task.isOrdered && value instanceof Promise)) {
      for (; settled <= i; settled++) values[settled] = await values[settled];
    }
  }
  return values;
}
