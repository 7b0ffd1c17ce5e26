import {
  type Block,
  type Branch,
  type Clause,
  exactly,
  InfillError,
  type Scope,
  toDecimal,
  whenReady,
} from "@infill/core";
import { findCase } from "../find.js";

const MAX_FRACTION_DIGITS = 20;
const MAX_KEPT_RULES = 200;
const STEPS_TO_SELECT = 10;
const STEPS_TO_BUILD = 500;

const category: Clause = { summary: "If the locale puts the number in this category." };

export const plural: Block = {
  summary: "Fills the form that the locale uses for a number.",
  example: "{{#plural n}}{{:case 0}}no files{{:one}}a file{{:other}}{{ n }} files{{/plural}}",
  takes: "value",
  input: ["number", "null"],
  runs: "never",
  needs: "other",
  branches: {
    case: { takes: "values", runs: "if-equal", summary: "If it is exactly one of these." },
    zero: category,
    one: category,
    two: category,
    few: category,
    many: category,
    other: { runs: "otherwise", summary: "If no other form fits." },
  },
  render: (branches, block) =>
    block.require(branches[0], (value) => {
      const decimal = value === null ? undefined : toDecimal(value, block.scope);
      const named = (name: string): Branch | undefined => branches.find((it) => it.name === name);
      return whenReady(findCase(branches, decimal && exactly(decimal), block), (exact) => {
        const branch = exact ?? named(categoryOf(decimal, block.scope)) ?? named("other");
        if (branch) return block.fill(branch);
        throw new InfillError("plugin", "No form fits the number: add :other");
      });
    }),
};

const rulesByKey = new Map<string, Intl.PluralRules>();

/** The category follows the digits that are written: in English, "1 file" but "1.0 files". */
function categoryOf(decimal: string | undefined, scope: Scope): string {
  if (decimal === undefined) return "other";
  const places = Math.min(/\.(\d*)$/.exec(decimal)?.[1]?.length ?? 0, MAX_FRACTION_DIGITS);
  const key = `${places} ${scope.locale}`;
  let rules = rulesByKey.get(key);
  scope.charge(rules ? STEPS_TO_SELECT : STEPS_TO_BUILD);
  if (!rules) {
    const digits = { minimumFractionDigits: places, maximumFractionDigits: MAX_FRACTION_DIGITS };
    rules = new Intl.PluralRules(scope.locale, digits);
    if (rulesByKey.size >= MAX_KEPT_RULES) rulesByKey.clear();
    rulesByKey.set(key, rules);
  }
  // Rules look only at the last digits of a large number, which a double would round away.
  return rules.select(Number(decimal.replace(/^[+-]?\d{7,}(?=\d{9}(?:\.|$))/, "1")));
}
