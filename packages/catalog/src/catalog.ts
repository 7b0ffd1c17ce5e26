import { InfillError, type RenderOptions, type Template } from "@infill/core";
import { check } from "./check.js";
import { type Config, configure, namespaceOf } from "./configure.js";
import type { Sources } from "./infer.js";
import { canonicalLocale } from "./locales.js";
import { changeParts } from "./middleware.js";
import { routeOf } from "./route.js";
import { addMessages, type Store, templateOf } from "./store.js";
import type { Catalog, CatalogOptions, Translations } from "./types.js";

/** Builds a catalog. Keys are typed, and so are the parameters of messages that are literals. */
export function createCatalog<const Given extends Translations, Infers extends boolean = true>(
  options: CatalogOptions<Given, Infers>,
): Catalog<Sources<Given>, Infers>;
export function createCatalog(options: CatalogOptions): Catalog {
  const config = configure(options);
  const locale = canonicalLocale(options.locale ?? config.engine.settings.locale, "locale");
  return catalogOf(config, addMessages(new Map(), options.messages), locale);
}

/** A compiled message, and the options to fill it with. */
type Found = readonly [template: Template, options: RenderOptions];

function catalogOf(config: Config, store: Store, locale: string): Catalog {
  const { engine, fallbacks, middleware, onMissing } = config;
  const route = routeOf(store, [locale, ...fallbacks]);

  function localeOf(options: RenderOptions | undefined): string {
    const tag = options?.locale ?? locale;
    return tag === locale ? tag : canonicalLocale(tag, "locale");
  }

  function find(key: string, options: RenderOptions | undefined): Found | undefined {
    const wanted = localeOf(options);
    for (const stop of wanted === locale ? route : routeOf(store, [wanted, ...fallbacks])) {
      const message = stop.table.get(key);
      if (!message) continue;
      const settled = options ? { ...options, ...stop.options } : stop.options;
      return [templateOf(message, engine), settled];
    }
    return undefined;
  }

  function standIn(key: string, parameters: unknown, options: RenderOptions | undefined): string {
    if (typeof key !== "string") throw new InfillError("config", "A key must be a string");
    const text = onMissing?.(key, localeOf(options), parameters);
    return typeof text === "string" ? text : key;
  }

  // A key may be built from users' text, so what stands in for a message is a value to escape.
  const escapeText = engine.settings.escape ?? String;

  return Object.freeze({
    engine,
    locale,
    locales: Object.freeze([...store.keys()]),
    t(key: string, parameters?: unknown, options?: RenderOptions): string {
      const found = find(key, options);
      const text = found
        ? found[0].render(parameters, found[1])
        : escapeText(standIn(key, parameters, options));
      return middleware ? middleware(text, key, parameters) : text;
    },
    parts(key: string, parameters?: unknown, options?: RenderOptions): unknown[] {
      const found = find(key, options);
      const parts = found
        ? found[0].parts(parameters, found[1])
        : [standIn(key, parameters, options)];
      return middleware ? changeParts(parts, (text) => middleware(text, key, parameters)) : parts;
    },
    has: (key: string): key is string => route.some(({ table }) => table.has(key)),
    withLocale: (tag: string) => catalogOf(config, store, canonicalLocale(tag, "locale")),
    withMessages: (messages: Translations, options?: { namespace?: string }) =>
      catalogOf(config, addMessages(store, messages, namespaceOf(options)), locale),
    check: () => check(store, config),
  }) as Catalog;
}
