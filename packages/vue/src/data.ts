import { Fragment, h, isReactive, isVNode, type Slots, type VNode } from "vue";
import { recognizeNodes } from "./trust.js";

/**
 * The data, with one element for each slot. A slot gets the data as its props, and is called only
 * if the template reads it: it may be meant for a tag.
 */
export function withSlots(data: unknown, slots: Slots): unknown {
  // Vue keeps flags of its own among the slots.
  const named = Object.entries(slots).filter(([, slot]) => typeof slot === "function");
  if (!named.length) return data;
  const props = data instanceof Map ? Object.fromEntries(data) : { ...(data as object) };
  const all = { ...props };
  for (const [name, slot] of named) {
    let node: VNode | undefined;
    const get = (): VNode => (node ??= h(Fragment, { key: name }, slot?.(props)));
    Object.defineProperty(all, name, { get, enumerable: true });
  }
  return all;
}

/** The `opaque` option for one render. The core asks it about each object before reading that. */
export function opaqueFor(data: unknown): (value: object) => boolean {
  const watched = new Set<object>();
  const isGenuine = recognizeNodes(data);
  return (value) => {
    if (isVNode(value)) return isGenuine(value);
    // Vue does not see the core ask for a key that is absent, and would miss its arrival.
    if (isReactive(value) && !watched.has(value)) {
      watched.add(value);
      Reflect.ownKeys(value);
    }
    return false;
  };
}
