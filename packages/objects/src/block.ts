import { InfillError, isYes, type RootScope, reword, whenReady } from "@infill/core";
import { copy } from "./copy.js";
import { WAIT_STEPS } from "./cost.js";
import { type Fill, located, type Setup, Splice } from "./fill.js";
import { toTemplate } from "./leaf.js";
import { OMITTED } from "./omit.js";
import { itemsOf } from "./text.js";
import { compileTask, type Task, together } from "./together.js";
import { asWritten, type Block } from "./tree.js";

/** Gives its body once if the condition holds, else nothing. */
export function compileIf(block: Block, setup: Setup, compileBody: () => Fill): Fill {
  const open = compileKey(block, setup);
  const body = compileBody();
  return open((condition, scope) => {
    if (!isYes(condition)) return OMITTED;
    if (block.alias) scope.remember(block.alias, condition);
    return body(scope);
  });
}

/**
 * Gives a `Splice` with its body for each item. Under `missing: "keep"`, a loop without its list
 * gives what `keep` makes of an object that holds the loop as it was written.
 */
export function compileEach(
  block: Block,
  setup: Setup,
  compileBody: () => Fill,
  keep = (written: unknown): unknown => written,
): Fill {
  const { alias, key } = block;
  const keeps = setup.engine.settings.missing === "keep";
  const open = compileKey(block, setup);
  const body = compileTask(setup, compileBody);

  return open((list, scope) => {
    if (keeps && list === key.source) return keep(copy({ [list]: asWritten(block.body) }, scope));
    const items = itemsOf(list) ?? [];
    const task: Task = {
      isOrdered: body.isOrdered,
      fill: (_, index) => {
        // A name without a value would let the data of that name show through.
        const inner = scope.with(alias ? { [alias]: items[index] ?? null } : {}, "");
        return fillItem(body.fill, inner, alias, index);
      },
    };
    const tasks = new Array<Task>(items.length).fill(task);
    return whenReady(together(tasks, scope), (values) => new Splice(values));
  });
}

type Proceed = (subject: unknown, scope: RootScope) => unknown;

/** Compiles the key first, as it comes first. What is done with its value is told afterwards. */
function compileKey({ key }: Block, setup: Setup): (proceed: Proceed) => Fill {
  const template = toTemplate(key, setup);
  const salt = `${key.place.salt}`;
  return (proceed) =>
    located(key.place, (outer) => {
      // Made before any wait, so that its names and random draws cannot depend on timing.
      const scope = outer.with({}, salt);
      const subject = scope.evaluate(template);
      if (!(subject instanceof Promise)) return proceed(subject, scope);
      scope.charge(2 * WAIT_STEPS);
      return subject.then((ready) => proceed(ready, scope));
    });
}

function fillItem(body: Fill, scope: RootScope, alias: string | undefined, index: number): unknown {
  try {
    const value = body(scope);
    return value instanceof Promise ? value.catch((error) => blame(error, alias, index)) : value;
  } catch (error) {
    return blame(error, alias, index);
  }
}

/** The path leads to the body, which is the same for every item, so the message adds the item. */
function blame(error: unknown, alias: string | undefined, index: number): never {
  if (!alias || !(error instanceof InfillError) || error.code === "limit") throw error;
  throw reword(error, `${error.reason} (${alias} is item ${index + 1})`);
}
