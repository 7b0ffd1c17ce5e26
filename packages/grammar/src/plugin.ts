import type { Description, Engine, Plugin, Syntax, Transformer } from "@infill/core";
import { callRule } from "./expand.js";
import type { Source } from "./format.js";
import { measureHeights } from "./heights.js";
import { findInitials } from "./initials.js";
import { OPTIONS } from "./request.js";
import { compileRule, type Rule } from "./rule.js";

/** A plugin with one transformer for each rule, which it compiles for each engine that takes it. */
export function rulesPlugin(
  name: string,
  sources: ReadonlyMap<string, readonly Source[]>,
  syntax: Syntax | undefined,
  summaryOf = (rule: string): string => `A random text from the rule "${rule}".`,
): Plugin {
  const names = [...sources.keys()];
  const compiled = new WeakMap<Engine, readonly Rule[]>();
  // Nearly always there is one engine, and comparing is faster than looking up.
  let latest: { readonly engine: Engine; readonly rules: readonly Rule[] } | undefined;
  const rulesOf = (engine: Engine): readonly Rule[] | undefined =>
    engine === latest?.engine ? latest.rules : compiled.get(engine);
  const transformers = names.map((rule, index): [string, Transformer] => [
    rule,
    (args, context) => callRule(rulesOf(context.engine)?.[index] as Rule, args, context),
  ]);
  const describe = (rule: string): Description => ({
    summary: summaryOf(rule),
    // A symbol of Tracery may have a name that no token can spell.
    ...(/^[a-z_]\w*$/i.test(rule) && { example: `{{ ${rule}() }}` }),
    args: [OPTIONS],
    gives: "string",
  });
  return {
    name,
    transformers: Object.fromEntries(transformers),
    describes: { transformers: Object.fromEntries(names.map((rule) => [rule, describe(rule)])) },
    ordered: names,
    setup(engine) {
      const rules = new Map<string, Rule>();
      for (const [rule, entries] of sources) {
        rules.set(rule, compileRule(rule, entries, engine, syntax));
      }
      measureHeights(rules, engine.settings.limits.depth);
      findInitials(rules);
      latest = { engine, rules: [...rules.values()] };
      compiled.set(engine, latest.rules);
    },
  };
}
