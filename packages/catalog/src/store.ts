import { type Engine, InfillError, isPlainObject, type Template } from "@infill/core";
import { canonicalLocale } from "./locales.js";

/** One key in one locale. Derived catalogs share it, and so share its template. */
export interface Message {
  readonly source: string;
  /** Names it in errors. */
  readonly name: string;
  template: Template | undefined;
}

/** One locale's messages by dotted key. */
export type Table = ReadonlyMap<string, Message>;

/** Tables by canonical language tag. */
export type Store = ReadonlyMap<string, Table>;

const MAX_DEPTH = 64;

/** A store with `translations` laid over `base`, which stays as it is. */
export function addMessages(base: Store, translations: unknown, namespace = ""): Store {
  if (!isPlainObject(translations)) throw refuse('"messages" must be an object of locales');
  const store = new Map(base);
  for (const [tag, messages] of Object.entries(translations)) {
    const locale = canonicalLocale(tag, "messages", `The key "${tag}" of "messages"`);
    if (!isGroup(messages)) throw refuse(`The messages of "${tag}" must be an object`);
    store.set(
      locale,
      new Map([...(store.get(locale) ?? []), ...flatten(messages, locale, namespace)]),
    );
  }
  return store;
}

/** A message's template, compiled once. */
export function templateOf(message: Message, engine: Engine): Template {
  message.template ??= engine.compile(message.source, { name: message.name });
  return message.template;
}

function flatten(messages: object, locale: string, namespace: string): Table {
  const table = new Map<string, Message>();
  const visit = (group: object, path: string, depth: number): void => {
    if (depth > MAX_DEPTH) throw refuse(`The messages of "${locale}" are too deep, or circular`);
    for (const [field, source] of Object.entries(group)) {
      const key = path ? `${path}.${field}` : field;
      const name = `${locale}/${key}`;
      if (isGroup(source)) {
        visit(source, key, depth + 1);
      } else if (source !== null && source !== undefined) {
        if (typeof source !== "string") throw refuse("A message must be a string", name);
        if (table.has(key)) throw refuse("The key is given twice, flat and nested", name);
        table.set(key, { source, name, template: undefined });
      }
    }
  };
  visit(messages, namespace, 0);
  return table;
}

function isGroup(value: unknown): value is object {
  return isPlainObject(value) || Array.isArray(value);
}

function refuse(reason: string, template?: string): InfillError {
  return new InfillError("config", reason, { setting: "messages", template });
}
