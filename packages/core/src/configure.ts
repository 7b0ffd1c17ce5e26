// Checks an engine's options, and fills in the defaults.
import { checkOptions } from "./explain/check-options.js";
import { InfillError } from "./model/error.js";
import { type EngineOptions, MAX_DEPTH, type Settings } from "./model/options.js";
import type { Syntax } from "./model/syntax.js";
import { nativeSyntax } from "./parse/native-syntax.js";
import { isPlainObject } from "./values/kinds.js";
import { ownProperties } from "./values/lookup.js";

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

export function defaultSettings(): Settings {
  return {
    syntax: nativeSyntax(),
    missing: "error",
    invalid: "error",
    escape: undefined,
    print: undefined,
    lookup: ownProperties,
    limits: { source: 2 ** 24, depth: 64, output: 2 ** 26, steps: 1e7 },
    locale: "en",
    timeZone: "UTC",
    decimal: undefined,
  };
}

/** Checks `options` and lays them over `base`. Limits merge, and the rest replaces. */
export function configure(base: Settings, options: EngineOptions): Settings {
  checkOptions(options, Object.keys(RULES));
  for (const [name, value] of Object.entries(options)) {
    const [expected, accepts] = RULES[name as keyof EngineOptions];
    if (value !== undefined && !accepts(value)) throw refuse(name, `must be ${expected}`);
  }
  const { delimiters, limits = {} } = options;
  if (delimiters && options.syntax) throw refuse("delimiters", 'cannot go with "syntax"');
  checkOptions(limits, Object.keys(base.limits));
  for (const [name, value] of Object.entries(limits)) {
    const most = name === "depth" ? MAX_DEPTH : Infinity;
    if (value !== undefined && !(typeof value === "number" && value >= 0 && value <= most)) {
      throw refuse(`limits.${name}`, `must be a number from 0 to ${most}`);
    }
  }
  // Spelled out so that all settings have one shape, which keeps the render loop fast.
  return Object.freeze({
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
  });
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
