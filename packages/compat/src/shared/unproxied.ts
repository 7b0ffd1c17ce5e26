/**
 * Has Vue's `reactive` and `ref` hold a class's instances as they are. A method that is called on
 * a proxy cannot reach private fields. This is the mark of `markRaw`, which instances inherit.
 */
export function keepUnproxied({ prototype }: { readonly prototype: object }): void {
  Object.defineProperty(prototype, "__v_skip", { value: true, configurable: true, writable: true });
}
