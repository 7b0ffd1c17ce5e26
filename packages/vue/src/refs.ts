import { isPlainObject } from "@infill/core";
import { isRef, isVNode, unref } from "vue";

/**
 * A value in which no ref is left, however deep. Objects are unwrapped as they are read, so that
 * a render depends only on what it uses.
 */
export function withoutRefs(given: unknown, views = new WeakMap<object, unknown>()): unknown {
  const value = unref(given);
  if (isRef(value)) return withoutRefs(value, views);
  if (typeof value !== "object" || value === null || isVNode(value)) return value;
  const known = views.get(value);
  if (known) return known;
  const inner = (item: unknown): unknown => withoutRefs(item, views);

  if (value instanceof Map) {
    const copy = new Map();
    views.set(value, copy);
    for (const [key, item] of value) copy.set(key, inner(item));
    return copy;
  }
  if (value instanceof Set) {
    const copy = new Set();
    views.set(value, copy);
    for (const item of value) copy.add(inner(item));
    return copy;
  }
  // A view would break an instance's private fields, so one without refs stays as it is.
  const needsView = Array.isArray(value) || isPlainObject(value) || holdsRef(value);
  const view = needsView ? viewOf(value, inner) : value;
  views.set(value, view);
  return view;
}

function holdsRef(instance: object): boolean {
  const fields = ArrayBuffer.isView(instance) ? {} : Object.getOwnPropertyDescriptors(instance);
  return Object.values<PropertyDescriptor>(fields).some((field) => isRef(field.value));
}

/** The proxy stands on a blank, since one on a frozen object may not change what is read. */
function viewOf(source: object, inner: (item: unknown) => unknown): object {
  const isList = Array.isArray(source);
  return new Proxy(isList ? [] : {}, {
    get: (_, key) => (key === "__v_raw" ? source : inner(Reflect.get(source, key))),
    has: (_, key) => key in source,
    ownKeys: () => Reflect.ownKeys(source),
    getPrototypeOf: () => Object.getPrototypeOf(source),
    getOwnPropertyDescriptor(_, key) {
      const field = Reflect.getOwnPropertyDescriptor(source, key);
      if (isList && key === "length") return { value: source.length, writable: true };
      return field && { ...field, configurable: true };
    },
  });
}
