import { isPlainObject } from "@infill/core";
import { Fragment, h, isReactive, isVNode, proxyRefs, type Slots, unref } from "vue";
import { recognizeNodes } from "./trust.js";

/** The data with its refs unwrapped, and with one element for each slot. */
export function toData(given: unknown, slots: Slots): unknown {
  const data = unref(given);
  const elements = Object.entries(slots)
    // Vue keeps flags of its own among the slots.
    .filter(([, slot]) => typeof slot === "function")
    .map(([name, slot]) => [name, h(Fragment, slot?.())] as const);
  if (!elements.length) return isPlainObject(data) ? proxyRefs(data) : data;
  if (data instanceof Map) return new Map([...data, ...elements]);
  return proxyRefs({ ...(data as object), ...Object.fromEntries(elements) });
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
