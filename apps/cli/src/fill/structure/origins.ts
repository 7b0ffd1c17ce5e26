import { type Branch, type Item, type Leaf, valuesBetween } from "./layout.js";
import { Copy, isTagged } from "./tagged.js";

/** The items of a map that carry no tag, with those under its directives. */
interface Untagged {
  readonly byKey: ReadonlyMap<string, readonly Item[]>;
  readonly templated: readonly Item[];
}

const cache = new WeakMap<Branch, Untagged>();

/** The item that gave a key and its value, unless they were merged in from data. */
export function itemFor(map: Branch, key: string, value: unknown): Item | undefined {
  const { byKey, templated } = cache.get(map) ?? collect(map);
  const items = byKey.get(key);
  if (!items) return templated.find((item) => valuesBetween((item.key as Leaf).literals, key));
  // One key may be written both under a directive and beside it.
  const isCopied = ({ value: part }: Item): boolean => part.kind === "leaf" && !part.isTemplate;
  return items[1]
    ? (items.find((item) => isCopied(item) === value instanceof Copy) ?? items[0])
    : items[0];
}

/** The one of `items` under which `inner` stands. */
export function holderOf(inner: Item, items: readonly Item[]): Item | undefined {
  let low = 0;
  for (let high = items.length; low < high; ) {
    const middle = (low + high) >> 1;
    if ((items[middle] as Item).start <= inner.start) low = middle + 1;
    else high = middle;
  }
  return items[low - 1];
}

function collect(map: Branch): Untagged {
  const byKey = new Map<string, Item[]>();
  const templated: Item[] = [];
  const add = (item: Item, isBody: boolean): void => {
    const key = item.key as Leaf;
    if (isTagged(item, isBody)) return;
    byKey.set(key.text, [...(byKey.get(key.text) ?? []), item]);
    if (!item.directive && key.isTemplate) templated.push(item);
    if (item.directive && item.value.kind === "map") {
      for (const inner of item.value.items) add(inner, true);
    }
  };
  for (const item of map.items) add(item, false);
  cache.set(map, { byKey, templated });
  return { byKey, templated };
}
