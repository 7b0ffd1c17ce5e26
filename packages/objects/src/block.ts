import { InfillError, isYes, type RootScope } from "@infill/core";
import { copy } from "./copy.js";
import { type Fill, located, type Setup, Splice, together, whenReady } from "./fill.js";
import { toTemplate } from "./leaf.js";
import { OMITTED } from "./omit.js";
import { reword } from "./place.js";
import { itemsOf } from "./text.js";
import { asWritten, type Block } from "./tree.js";

/** Gives `body` once if the condition holds, else nothing. */
export function compileIf(block: Block, body: Fill, setup: Setup): Fill {
  return compileBlock(block, setup, (condition, scope) => {
    if (!isYes(condition)) return OMITTED;
    if (block.alias) scope.remember(block.alias, condition);
    return body(scope);
  });
}

/**
 * Gives a `Splice` with `body` for each item. Under `missing: "keep"` a loop without its list
 * gives what `keep` makes of the body as it was written.
 */
export function compileEach(
  block: Block,
  body: Fill,
  setup: Setup,
  keep: (written: unknown) => unknown,
): Fill {
  const { alias } = block;
  const keeps = setup.engine.settings.missing === "keep";

  const fillItem = (item: unknown, outer: RootScope, index: number): unknown => {
    // A name without a value would let the data of that name show through.
    const scope = outer.with(alias ? { [alias]: item ?? null } : {}, "");
    try {
      const value = body(scope);
      return value instanceof Promise ? value.catch((error) => blame(error, alias, index)) : value;
    } catch (error) {
      return blame(error, alias, index);
    }
  };
  return compileBlock(block, setup, (list, scope) => {
    if (keeps && list === block.key.source) return keep(copy(asWritten(block.body), scope));
    return whenReady(together(itemsOf(list) ?? [], fillItem, scope), (items) => new Splice(items));
  });
}

function compileBlock(
  { key }: Block,
  setup: Setup,
  proceed: (subject: unknown, scope: RootScope) => unknown,
): Fill {
  const header = toTemplate(key, setup);
  return located(key.place, (outer) => {
    // Made before any wait, so that its names and random draws cannot depend on timing.
    const scope = outer.with({}, key.place.salt);
    return whenReady(scope.evaluate(header), (subject) => proceed(subject, scope));
  });
}

/** The path leads to the body, which is the same for every item, so the message adds the item. */
function blame(error: unknown, alias: string | undefined, index: number): never {
  if (!alias || !(error instanceof InfillError) || error.code === "limit") throw error;
  throw reword(error, `${error.reason} (${alias} is item ${index + 1})`);
}
