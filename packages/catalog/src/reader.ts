import { type Engine, InfillError, type Template } from "@infill/core";
import { Includes } from "./includes.js";
import { messagesOf, pick, type Stop } from "./route.js";
import type { Message } from "./store.js";

/** A compiled message, and the locale to fill it in. */
export interface Found {
  readonly template: Template;
  readonly options: { readonly locale: string };
}

/** The messages as the readers of one locale get them, each compiled on first use. */
export class Reader {
  /** `null` for a message that would mix the plural rules of two languages. */
  readonly #compiled = new Map<Message, Found | null>();

  constructor(
    readonly locale: string,
    readonly route: readonly Stop[],
    readonly engine: Engine,
  ) {}

  has(key: string): boolean {
    return this.route.some(({ table }) => messagesOf(table, key).length > 0);
  }

  find(key: string, parameters: unknown): Found | undefined {
    let mixed: Message | undefined;
    for (const stop of this.route) {
      const message = pick(stop.table, key, parameters);
      if (!message) continue;
      if (!this.#compiled.has(message)) this.#compiled.set(message, this.#compile(message, stop));
      const found = this.#compiled.get(message);
      if (found) return found;
      mixed ??= message;
    }
    if (!mixed) return undefined;
    const reason =
      "Its plurals and those that it includes are in two languages: translate the rest";
    throw new InfillError("config", reason, { template: mixed.name });
  }

  #compile(message: Message, stop: Stop): Found | null {
    const { engine, route } = this;
    const { source, name } = message;
    // A dialect chooses plural forms by its keys, and formats for the reader.
    const own = message.dialect ? this.locale : stop.locale;
    if (message.template?.engine === engine) {
      return { template: message.template, options: { locale: own } };
    }
    // If the reader's includes do not go with a fallback's message, the fallback's own may.
    for (const stops of [route, route.slice(route.indexOf(stop))]) {
      const templates = new Includes(stops);
      const template = engine.compile(source, { name, templates });
      if (!template.includes.size) message.template = template;
      const locale = templates.localeFor(template, own);
      if (locale) return { template, options: { locale } };
    }
    return null;
  }
}
