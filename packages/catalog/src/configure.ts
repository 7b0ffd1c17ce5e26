import { checkOptions, createEngine, type Engine, InfillError } from "@infill/core";
import { canonicalLocale } from "./locales.js";
import { compose } from "./middleware.js";
import type { CatalogOptions, Middleware } from "./types.js";

/** What a catalog hands down to those derived from it. */
export interface Config {
  readonly engine: Engine;
  readonly fallbacks: readonly string[];
  readonly skipEmpty: boolean;
  readonly middleware: Middleware | undefined;
  readonly onMissing: CatalogOptions["onMissing"];
}

const OPTIONS = [
  "messages",
  "engine",
  "locale",
  "fallbackLocale",
  "middleware",
  "onMissing",
  "skipEmpty",
];

/** Checks the options and fills in their defaults. */
export function configure(options: CatalogOptions): Config {
  checkOptions(options, OPTIONS);
  const { engine = createEngine(), fallbackLocale = "en", middleware = [], onMissing } = options;
  const steps = [middleware].flat();
  const { skipEmpty = false } = options;
  demand(typeof skipEmpty === "boolean", "skipEmpty", "true or false");
  demand(steps.every(isFunction), "middleware", "a function or an array of functions");
  demand(onMissing === undefined || isFunction(onMissing), "onMissing", "a function");
  return {
    engine: checkEngine(engine),
    skipEmpty,
    fallbacks: [fallbackLocale].flat().map((tag) => canonicalLocale(tag, "fallbackLocale")),
    middleware: steps.length ? compose(steps) : undefined,
    onMissing,
  };
}

export function checkEngine(engine: Engine): Engine {
  demand(isFunction(engine?.compile), "engine", "made by createEngine");
  return engine;
}

/** Checks the options of `withMessages`, and gives their namespace. */
export function namespaceOf(options: { readonly namespace?: string | undefined } = {}): string {
  checkOptions(options, ["namespace"]);
  const { namespace = "" } = options;
  demand(typeof namespace === "string", "namespace", "a string");
  return namespace;
}

function isFunction(value: unknown): boolean {
  return typeof value === "function";
}

function demand(holds: boolean, setting: string, expected: string): void {
  if (!holds) throw new InfillError("config", `"${setting}" must be ${expected}`, { setting });
}
