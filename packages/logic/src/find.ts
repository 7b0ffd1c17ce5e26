import type { BlockContext, Branch } from "@infill/core";
import { whenReady } from "@infill/core";
import { equals } from "./compare.js";

type Pending<Value> = Value | Promise<Value>;

/** The first item that passes a test. It asks in order, and waits only for an answer that is promised. */
function find<Item>(
  items: readonly Item[],
  test: (item: Item, index: number) => Pending<boolean>,
  from = 0,
): Pending<Item | undefined> {
  for (let index = from; index < items.length; index++) {
    const item = items[index] as Item;
    const passes = test(item, index);
    if (passes === true) return item;
    if (passes) return passes.then((yes) => (yes ? item : find(items, test, index + 1)));
  }
  return undefined;
}

/** The first `:case` that has a value equal to `subject`. */
export function findCase(
  branches: readonly Branch[],
  subject: unknown,
  block: BlockContext,
): Pending<Branch | undefined> {
  const matches = (branch: Branch, index: number): Pending<boolean> =>
    whenReady(block.value(branch, index), (value) => equals(subject, value, block.scope));
  return find(branches, (branch) => {
    if (branch.name !== "case") return false;
    const match = find(branch.args, (_, index) => matches(branch, index));
    return whenReady(match, Boolean);
  });
}
