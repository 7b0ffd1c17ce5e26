import { type Engine, InfillError, type RenderOptions } from "@infill/core";
import { check } from "./check/check.js";
import { checkEngine, configure, namespaceOf } from "./configure.js";
import type { Sources } from "./infer.js";
import { Library } from "./library.js";
import { changeParts } from "./middleware.js";
import type { Found, Reader } from "./reader.js";
import { addMessages } from "./store.js";
import type { Catalog, CatalogOptions, Translations } from "./types.js";

/** Builds a catalog. Keys are typed, and so are the parameters of messages that are literals. */
export function createCatalog<const Given extends Translations, Infers extends boolean = true>(
  options: CatalogOptions<Given, Infers>,
): Catalog<Sources<Given>, Infers>;
export function createCatalog(options: CatalogOptions): Catalog {
  const config = configure(options);
  const store = addMessages(new Map(), options.messages, { ...config, namespace: "" });
  return catalogOf(new Library(config, store), options.locale ?? config.engine.settings.locale);
}

function catalogOf(library: Library, tag: string): Catalog {
  const { config, store } = library;
  const { engine, middleware, onMissing } = config;
  const reader = library.readerOf(tag);
  const { locale } = reader;

  function readerFor(options: RenderOptions | undefined): Reader {
    const wanted = options?.locale ?? locale;
    return wanted === locale ? reader : library.readerOf(wanted);
  }

  function find(key: string, parameters: unknown, options?: RenderOptions): Found | undefined {
    const found = readerFor(options).find(key, parameters);
    return found && options ? { ...found, options: { ...options, ...found.options } } : found;
  }

  function standIn(key: string, parameters: unknown, options: RenderOptions | undefined): string {
    if (typeof key !== "string") throw new InfillError("config", "A key must be a string");
    const text = onMissing?.(key, readerFor(options).locale, parameters);
    return typeof text === "string" ? text : key;
  }

  // A key may be built from users' text, so what stands in for a message is a value to escape.
  const escapeText = engine.settings.escape ?? String;

  return Object.freeze({
    engine,
    locale,
    locales: Object.freeze([...store.keys()]),
    t(key: string, parameters?: unknown, options?: RenderOptions): string {
      const found = find(key, parameters, options);
      const text = found
        ? found.template.render(parameters, found.options)
        : escapeText(standIn(key, parameters, options));
      return middleware ? middleware(text, key, parameters) : text;
    },
    parts(key: string, parameters?: unknown, options?: RenderOptions): unknown[] {
      const found = find(key, parameters, options);
      const parts = found
        ? found.template.parts(parameters, found.options)
        : [standIn(key, parameters, options)];
      return middleware ? changeParts(parts, (text) => middleware(text, key, parameters)) : parts;
    },
    has: (key: string): key is string => reader.has(key),
    withLocale: (other: string) => catalogOf(library, other),
    withEngine: (other: Engine) => catalogOf(library.withEngine(checkEngine(other)), locale),
    withMessages: (messages: Translations, options?: { namespace?: string }) => {
      const more = addMessages(store, messages, { ...config, namespace: namespaceOf(options) });
      return catalogOf(new Library(config, more), locale);
    },
    check: () => check(library),
  }) as Catalog;
}
