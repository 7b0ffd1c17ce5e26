import { checkOptions } from "./check-options.js";
import type { Definition } from "./define.js";
import { InfillError } from "./error.js";
import { nativeSyntax } from "./native.js";
import type { Config, EngineOptions, Settings } from "./options.js";
import type { Plugin, Plugins } from "./plugin.js";
import type { Syntax } from "./syntax.js";
import { isPlainObject } from "./values.js";

/** Recursion beyond this could overflow the stack. */
const MAX_DEPTH = 200;

type Rule = readonly [expected: string, accepts: (value: unknown) => boolean];

const isFunction = (value: unknown): boolean => typeof value === "function";
const oneOf = (value: unknown, ...choices: string[]): boolean => choices.includes(value as string);

const RULES: Readonly<Record<keyof EngineOptions, Rule>> = {
  plugins: ["an array", Array.isArray],
  delimiters: ["a pair or a list of pairs", Array.isArray],
  syntax: ["a Syntax", (value) => isFunction((value as Syntax | null)?.parse)],
  missing: [
    '"error", "keep", "empty" or a function',
    (value) => oneOf(value, "error", "keep", "empty") || isFunction(value),
  ],
  invalid: ['"error" or "keep"', (value) => oneOf(value, "error", "keep")],
  escape: ["a function", isFunction],
  print: ["a function", isFunction],
  lookup: ["a function", isFunction],
  limits: ["an object", isPlainObject],
  locale: ['a language tag such as "en-GB"', (value) => isKnown(Intl.getCanonicalLocales, value)],
  timeZone: [
    'a time zone such as "Europe/Paris"',
    (value) =>
      value === "UTC" || isKnown((timeZone) => Intl.DateTimeFormat("en", { timeZone }), value),
  ],
  decimal: ['"point", "comma" or "unknown"', (value) => oneOf(value, "point", "comma", "unknown")],
};

/** Checks `options` and lays them over `base`. Plugins add up; limits merge; the rest replaces. */
export function configure(base: Config, options: EngineOptions): Config {
  checkOptions(options, Object.keys(RULES));
  for (const [name, value] of Object.entries(options)) {
    const [expected, accepts] = RULES[name as keyof EngineOptions];
    if (value !== undefined && !accepts(value)) throw refuse(name, `must be ${expected}`);
  }
  const { delimiters, limits = {}, plugins = [] } = options;
  if (delimiters && options.syntax) throw refuse("delimiters", 'cannot go with "syntax"');
  checkOptions(limits, Object.keys(base.limits));
  for (const [name, value] of Object.entries(limits)) {
    const most = name === "depth" ? MAX_DEPTH : Infinity;
    if (value !== undefined && !(typeof value === "number" && value >= 0 && value <= most)) {
      throw refuse(`limits.${name}`, `must be a number from 0 to ${most}`);
    }
  }
  const added = flatten(plugins);
  // Spelled out so that every config has one shape, which keeps the render loop fast.
  return {
    engine: undefined,
    syntax: delimiters ? nativeSyntax(delimiters) : (options.syntax ?? base.syntax),
    missing: options.missing ?? base.missing,
    invalid: options.invalid ?? base.invalid,
    escape: "escape" in options ? options.escape : base.escape,
    print: "print" in options ? options.print : base.print,
    lookup: options.lookup ?? base.lookup,
    limits: Object.freeze({
      source: limits.source ?? base.limits.source,
      depth: limits.depth ?? base.limits.depth,
      output: limits.output ?? base.limits.output,
      steps: limits.steps ?? base.limits.steps,
    }),
    locale: options.locale ?? base.locale,
    timeZone: options.timeZone ?? base.timeZone,
    decimal: options.decimal ?? base.decimal,
    transformers: register(base.transformers, added, "transformers"),
    filters: register(base.filters, added, "filters"),
  };
}

export function settingsOf({ engine, transformers, filters, ...settings }: Config): Settings {
  return Object.freeze(settings);
}

export function flatten(plugins: Plugins): Plugin[] {
  return plugins.flatMap((plugin) => {
    if (Array.isArray(plugin)) return flatten(plugin);
    if (isFunction(plugin)) throw refuse("plugins", "holds a function: call it, as in text()");
    if (typeof (plugin as Plugin | null)?.name === "string") return plugin as Plugin;
    throw refuse("plugins", "holds something that is not a named plugin");
  });
}

function register(
  inherited: ReadonlyMap<string, Definition>,
  plugins: readonly Plugin[],
  kind: "transformers" | "filters",
): Map<string, Definition> {
  const definitions = new Map(inherited);
  for (const owner of plugins) {
    const { name: plugin, [kind]: functions = {} } = owner;
    for (const [name, run] of Object.entries(functions)) {
      const rival = definitions.get(name)?.owner.name;
      const what = `The ${kind.slice(0, -1)} "${name}"`;
      if (rival !== undefined) {
        const reason = `${what} is defined twice: by "${rival}" and by "${plugin}"`;
        throw new InfillError("config", reason, { plugin });
      }
      if (!isFunction(run))
        throw new InfillError("config", `${what} is not a function`, { plugin });
      definitions.set(name, { owner, run });
    }
  }
  return definitions;
}

function isKnown(use: (name: string) => unknown, name: unknown): boolean {
  try {
    return typeof name === "string" && !!use(name);
  } catch {
    return false;
  }
}

function refuse(setting: string, why: string): InfillError {
  return new InfillError("config", `"${setting}" ${why}`, { setting });
}
