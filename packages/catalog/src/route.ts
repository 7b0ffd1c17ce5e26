import { lineageOf } from "./locales.js";
import type { Store, Table } from "./store.js";

/** A table to look in, and the locale in which to fill what is found there. */
export interface Stop {
  readonly table: Table;
  readonly options: { readonly locale: string };
}

/**
 * The tables to search for `locales`, in order. A message from `en` is filled in `en-GB` for a
 * British reader, but in `en` for a Russian one: plural rules must be those of its own language.
 */
export function routeOf(store: Store, locales: readonly string[]): Stop[] {
  return locales.flatMap((locale) =>
    lineageOf(locale).flatMap((tag) => {
      const table = store.get(tag);
      return table ? { table, options: { locale } } : [];
    }),
  );
}
