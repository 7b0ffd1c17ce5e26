import { InfillError, isPlainObject, type Template } from "@infill/core";
import { isArbMetadata } from "./arb.js";
import { DIALECT, type Dialect } from "./dialect.js";
import { canonicalLocale } from "./locales.js";

/** One key in one locale. Derived catalogs share it, and so share its template. */
export interface Message {
  readonly source: string;
  /** Names it in errors. */
  readonly name: string;
  readonly dialect: Dialect | undefined;
  /** Kept only if it includes nothing, since what it includes depends on the reader. */
  template: Template | undefined;
}

/** One locale's messages by dotted key. */
export interface Table {
  readonly locale: string;
  readonly messages: ReadonlyMap<string, Message>;
  /** That of any of its messages. */
  readonly dialect: Dialect | undefined;
}

/** Tables by canonical language tag. */
export type Store = ReadonlyMap<string, Table>;

interface Reading {
  readonly namespace: string;
  readonly skipEmpty: boolean;
}

const MAX_DEPTH = 64;

/** A store with `translations` laid over `base`, which stays as it is. */
export function addMessages(base: Store, translations: unknown, reading: Reading): Store {
  if (!isPlainObject(translations)) throw refuse('"messages" must be an object of locales');
  const store = new Map(base);
  for (const [tag, given] of Object.entries(translations)) {
    const locale = canonicalLocale(tag, "messages", `The key "${tag}" of "messages"`);
    if (!isGroup(given)) throw refuse(`The messages of "${tag}" must be an object`);
    const before = store.get(locale)?.messages ?? [];
    const messages = new Map([...before, ...flatten(given, locale, reading)]);
    const dialect = [...messages.values()].find((message) => message.dialect)?.dialect;
    store.set(locale, { locale, messages, dialect });
  }
  return store;
}

function flatten(messages: object, locale: string, reading: Reading): Map<string, Message> {
  const table = new Map<string, Message>();
  const visit = (group: { [DIALECT]?: Dialect }, path: string, depth: number): void => {
    if (depth > MAX_DEPTH) throw refuse(`The messages of "${locale}" are too deep, or circular`);
    const dialect = group[DIALECT];
    for (const [field, value] of Object.entries<unknown>(group)) {
      if (isArbMetadata(field, value, group)) continue;
      const key = path ? `${path}.${field}` : field;
      const name = `${locale}/${key}`;
      if (isGroup(value)) {
        visit(value, key, depth + 1);
      } else if (value !== null && value !== undefined && !(value === "" && reading.skipEmpty)) {
        if (typeof value !== "string") throw refuse("A message must be a string", name);
        if (table.has(key)) throw refuse("The key is given twice, flat and nested", name);
        const source = dialect?.place(value, path) ?? value;
        table.set(key, { source, name, dialect, template: undefined });
      }
    }
  };
  visit(messages, reading.namespace, 0);
  return table;
}

function isGroup(value: unknown): value is object {
  return isPlainObject(value) || Array.isArray(value);
}

function refuse(reason: string, template?: string): InfillError {
  return new InfillError("config", reason, { setting: "messages", template });
}
