import { relativesOf } from "./relatives.js";
import type { Message, Store, Table } from "./store.js";

/** A table to look in, and the locale in which to fill what is found there. */
export interface Stop {
  readonly table: Table;
  readonly locale: string;
}

/**
 * The tables to search for `locales`, in order. A message from `en` is filled in `en-GB` for a
 * British reader, but in `en` for a Russian one: plural rules must be those of its own language.
 */
export function routeOf(store: Store, locales: readonly string[]): Stop[] {
  const available = [...store.keys()];
  return locales.flatMap((locale) =>
    relativesOf(locale, available).map((tag) => ({ table: store.get(tag) as Table, locale })),
  );
}

/** The message that serves a call. In a dialect, the parameters choose among several keys. */
export function pick(table: Table, key: string, parameters: unknown): Message | undefined {
  const { dialect, messages, locale } = table;
  if (!dialect) return messages.get(key);
  for (const candidate of dialect.keysFor(key, parameters, locale)) {
    const message = messages.get(candidate);
    if (message && (message.dialect || candidate === key)) return message;
  }
  return undefined;
}

/** The message of a key, or else its plural forms. */
export function messagesOf({ messages, dialect }: Table, key: string): Message[] {
  const own = messages.get(key);
  if (own) return [own];
  const forms = dialect?.formsOf(key).flatMap((form) => messages.get(form) ?? []) ?? [];
  return forms.filter((form) => form.dialect);
}
