import type { Engine } from "@infill/core";
import type { Config } from "./configure.js";
import { canonicalLocale } from "./locales.js";
import { Reader } from "./reader.js";
import { routeOf } from "./route.js";
import type { Store } from "./store.js";

/** Locales may come from requests' headers. */
const MAX_READERS = 200;

/** Some messages and their settings: what the catalogs of all locales share. */
export class Library {
  /** The configured engine, with what the messages' dialect needs. */
  readonly engine: Engine;
  readonly #readers = new Map<string, Reader>();
  readonly #byEngine = new WeakMap<Engine, Library>();

  constructor(
    readonly config: Config,
    readonly store: Store,
  ) {
    const plugin = [...store.values()].find((table) => table.dialect)?.dialect?.plugin;
    const isMissing = plugin && !config.engine.plugins.some(({ name }) => name === plugin.name);
    this.engine = isMissing ? config.engine.extend({ plugins: [plugin] }) : config.engine;
  }

  readerOf(tag: string): Reader {
    let reader = this.#readers.get(tag);
    if (reader) return reader;
    const locale = canonicalLocale(tag, "locale");
    const route = routeOf(this.store, [locale, ...this.config.fallbacks]);
    reader = new Reader(locale, route, this.engine);
    if (this.#readers.size >= MAX_READERS) this.#readers.clear();
    this.#readers.set(tag, reader);
    return reader;
  }

  withEngine(engine: Engine): Library {
    const library =
      this.#byEngine.get(engine) ?? new Library({ ...this.config, engine }, this.store);
    this.#byEngine.set(engine, library);
    return library;
  }
}
