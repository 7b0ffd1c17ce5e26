import { checkOptions, type Plugin, type Syntax } from "@infill/core";
import { placeOf, type Rules, readRules, refuse } from "./format.js";
import { rulesPlugin } from "./plugin.js";
import { parseQuietly } from "./rule.js";

/** Options of `grammar`. */
export interface GrammarOptions {
  /** Names the grammar in errors, as a file name would. */
  readonly name?: string | undefined;
  /** Reads the entries with another syntax than the engine's. */
  readonly syntax?: Syntax | undefined;
}

/** One transformer for each rule. The rules are checked here, and compiled with the engine. */
export function grammar(
  rules: Rules,
  options: GrammarOptions = {},
): Plugin & { readonly remembers: true } {
  checkOptions(options, ["name", "syntax"]);
  const sources = readRules(rules, options.name);
  for (const [rule, entries] of sources) {
    const place = placeOf(rule, options.name);
    // Another syntax may well have names with spaces.
    if (!options.syntax && !isCallable(rule)) {
      throw refuse(place, "A rule's name must be letters, digits, dashes, dots or underscores");
    }
    if (!entries.some((entry) => entry.weight > 0)) {
      throw refuse(place, "A rule needs an entry with a weight above 0");
    }
  }
  return { ...rulesPlugin("grammar", sources, options.syntax), remembers: true };
}

function isCallable(name: string): boolean {
  const call = parseQuietly(`${name}()`);
  return call?.type === "call" && call.name === name && !name.startsWith("$");
}
