import { keepUnproxied } from "../shared/unproxied.js";

/**
 * Keeps what is assigned to an instance in `values`, under the key that `toKey` gives. As in PHP,
 * a value never hides a method: `replacer.replace = "x"` fills `#replace#`.
 */
export class Assignable {
  static {
    keepUnproxied(Assignable);
  }

  [name: string]: unknown;

  constructor(values: Map<string, unknown>, toKey: (name: string) => string) {
    // biome-ignore lint/correctness/noConstructorReturn: only a proxy sees every assignment
    return new Proxy(this, {
      get: (target, name, self) =>
        typeof name === "symbol" || name in target
          ? Reflect.get(target, name, self)
          : values.get(toKey(name)),
      set(target, name, value) {
        // An own property is a field that a subclass has declared.
        if (typeof name === "symbol" || Object.hasOwn(target, name)) {
          return Reflect.set(target, name, value);
        }
        values.set(toKey(name), value);
        return true;
      },
      deleteProperty(target, name) {
        if (typeof name === "string") values.delete(toKey(name));
        return Reflect.deleteProperty(target, name);
      },
    });
  }
}
