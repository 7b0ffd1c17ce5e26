import { InfillError, isYes, type RootScope, reword, whenReady } from "@infill/core";
import { copy } from "./copy.js";
import { WAIT_STEPS } from "./cost.js";
import { type Fill, located, type Setup, Splice } from "./fill.js";
import { toTemplate } from "./leaf.js";
import { OMITTED } from "./omit.js";
import { boundNames, loopItemsOf } from "./text.js";
import { compileTask, type Task, together } from "./together.js";
import { type Block, membersAsWritten, type Node } from "./tree.js";

/** Compiles the body of a branch for the place where its block stands. */
type CompileBody = (body: Node) => Fill;

/** Gives the body of the first branch whose condition holds, else nothing. */
export function compileIf(block: Block, setup: Setup, compileBody: CompileBody): Fill {
  const open = compileKey(block, setup);
  const body = compileBody(block.body);
  const otherwise = block.otherwise && compileIf(block.otherwise, setup, compileBody);
  return open((condition, scope) => {
    if (!isYes(condition)) return otherwise ? otherwise(scope) : OMITTED;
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
  compileBody: CompileBody,
  compileElse: CompileBody,
  keep = (written: unknown): unknown => written,
): Fill {
  const { alias, key } = block;
  const { engine } = setup;
  const keeps = engine.settings.missing === "keep";
  const open = compileKey(block, setup);
  const body = compileTask(setup, () => compileBody(block.body));
  const otherwise = block.otherwise && compileIf(block.otherwise, setup, compileElse);

  return open((list, scope) => {
    if (keeps && list === key.source) return keep(copy(membersAsWritten([block]), scope));
    const items = loopItemsOf(list, engine, scope) ?? { values: [] };
    if (otherwise && !items.values.length) return otherwise(scope);
    const task: Task = {
      isOrdered: body.isOrdered,
      fill: (_, index) => {
        const inner = scope.with(boundNames(index, items, engine), "");
        // A name without a value would let the data of that name show through.
        if (alias) inner.remember(alias, items.values[index] ?? null);
        return fillItem(body.fill, inner, alias, index);
      },
    };
    const tasks = new Array<Task>(items.values.length).fill(task);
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
      const scope = outer.with({}, salt, "block");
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
