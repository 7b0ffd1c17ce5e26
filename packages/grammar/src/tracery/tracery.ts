import {
  checkOptions,
  type Expression,
  MAX_DEPTH,
  type Plugin,
  type Syntax,
  walk,
} from "@infill/core";
import { placeOf, type Rules, readRules, type Source } from "../format.js";
import { rulesPlugin } from "../plugin.js";
import { modifiers } from "./modifiers.js";
import { call, literal, POP, PUSH, TraceryParser } from "./parse.js";
import { PEEK, stackTransformers, UNSET } from "./stacks.js";

/** Options of `tracery`. */
export interface TraceryOptions {
  /** Names the grammar in errors, as a file name would. */
  readonly name?: string | undefined;
  /** Goes before each transformer's name, so that a symbol such as `date` clashes with no plugin. */
  readonly prefix?: string | undefined;
}

/** One transformer for each symbol of a Tracery grammar, as in `{{ origin() }}`. */
export function tracery(rules: Rules, options: TraceryOptions = {}): Plugin {
  checkOptions(options, ["name", "prefix"]);
  const { name: file, prefix = "" } = options;
  const symbols = readRules(rules, file);
  const pushed = pushedNames([...symbols.values()].flat());

  const expand = (name: string): Expression => {
    const isRule = symbols.has(name);
    // Any other name is one of the engine's transformers, or else reported when it is built.
    const base = call(isRule ? prefix + name : name);
    if (!pushed.has(name)) return base;
    const operand = isRule ? base : call(UNSET, literal(name));
    return {
      type: "chain",
      operand: call(PEEK, literal(name)),
      steps: [{ type: "fallback", operand }],
    };
  };
  const syntax: Syntax = {
    name: "tracery",
    parse: (source, parsing) => new TraceryParser(source, parsing, expand).tokens(),
    transformers: stackTransformers(),
    filters: modifiers(),
    ordered: [PUSH, POP, PEEK],
  };

  const sources = new Map<string, Source[]>();
  for (const [name, entries] of symbols) {
    // Grammars declare a symbol that only actions fill as an empty list.
    const blank = { place: placeOf(name, file), text: "", weight: 1, when: [] };
    sources.set(prefix + name, entries.some((entry) => entry.weight) ? entries : [blank]);
  }
  return rulesPlugin("tracery", sources, syntax);
}

function pushedNames(entries: readonly Source[]): Set<unknown> {
  const names = new Set<unknown>();
  for (const { text } of entries) {
    const parser = new TraceryParser(text, { depth: MAX_DEPTH, report() {} }, literal);
    for (const token of parser.tokens()) {
      walk(token.expression, (node) => {
        const target = node.type === "call" && node.name === PUSH ? node.args[0] : undefined;
        if (target?.type === "literal") names.add(target.value);
      });
    }
  }
  return names;
}
