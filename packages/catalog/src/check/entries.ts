import type { Form } from "../dialect.js";
import type { Message, Store } from "../store.js";

/** One message as a caller sees it: a single key, or in a dialect, the keys of a plural's forms. */
export type Entry = readonly [Member, ...Member[]];

export interface Member {
  readonly key: string;
  readonly message: Message;
  readonly form: Form | undefined;
}

/** For each locale, its entries by the key that a caller names. */
export function entriesOf(store: Store): Map<string, Map<string, Entry>> {
  const plurals = pluralsOf(store);
  const byLocale = new Map<string, Map<string, Entry>>();
  for (const { locale, messages } of store.values()) {
    const entries = new Map<string, Entry>();
    for (const [key, message] of messages) {
      const maybe = message.dialect?.formOf(key);
      const form = maybe && plurals.has(maybe.base) ? maybe : undefined;
      const name = form?.base ?? key;
      const before = entries.get(name);
      const member = { key, message, form };
      entries.set(name, before ? [...before, member] : [member]);
    }
    byLocale.set(locale, entries);
  }
  return byLocale;
}

/** `step_one` is just a key, unless some locale has `step_other`. */
function pluralsOf(store: Store): Set<string> {
  const bases = new Set<string>();
  for (const { messages } of store.values()) {
    for (const [key, { dialect }] of messages) {
      const form = dialect?.formOf(key);
      if (form && ["other", "few"].includes(form.category)) bases.add(form.base);
    }
  }
  return bases;
}
