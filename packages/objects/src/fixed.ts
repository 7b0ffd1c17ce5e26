import { whenReady } from "@infill/core";
import { objectSteps } from "./cost.js";
import { type Fill, located, type Setup } from "./fill.js";
import { OMITTED } from "./omit.js";
import { compileTask, type Task, together } from "./together.js";
import type { Dictionary, Field, Node } from "./tree.js";

/** An object whose keys are all literal, as most are. */
interface Fixed extends Dictionary {
  readonly members: readonly (Field & { readonly key: string })[];
}

/** JavaScript engines keep a larger object as a hash table, and copy it key by key. */
const MAX_COMPACT_KEYS = 128;

export function hasFixedKeys(node: Dictionary): node is Fixed {
  return node.members.every((member) => typeof member.key === "string");
}

/** Copies a blank that has the keys and the constants, which is much faster than adding keys. */
export function compileFixed(
  node: Fixed,
  setup: Setup,
  compileValue: (body: Node, setup: Setup) => Fill,
): Fill {
  const pairs: [string, unknown][] = [];
  const keys: string[] = [];
  const tasks: Task[] = [];
  let characters = 0;
  for (const { key, body } of node.members) {
    const constant = body.type === "constant" ? body.value : null;
    pairs.push([key, constant]);
    characters += key.length + (typeof constant === "string" ? constant.length : 0);
    if (body.type !== "constant") {
      keys.push(key);
      tasks.push(compileTask(setup, () => compileValue(body, setup)));
    }
  }
  const blank = Object.fromEntries(pairs);
  const steps = objectSteps(Object.keys(blank), pairs.length > MAX_COMPACT_KEYS ? undefined : 1);

  const assemble = (values: unknown[]): unknown => {
    const result = { ...blank };
    for (let i = 0; i < keys.length; i++) {
      const value = values[i];
      if (value === OMITTED) delete result[keys[i] as string];
      else result[keys[i] as string] = value;
    }
    return result;
  };
  return located(node.place, (scope) => {
    scope.charge(steps);
    scope.emit(characters);
    return whenReady(together(tasks, scope), assemble);
  });
}
