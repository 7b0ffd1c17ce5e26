import { type Expression, type Step, type Template, walk } from "@infill/core";

/**
 * Counts that between them meet every form of everyday use. The form that French and Spanish keep
 * for whole millions is left out: hardly a translation has it, and `other` reads well enough.
 */
const COUNTS = [...Array(200).keys(), 0.5, 1.5];

const RUSSIAN_FORMS = ["one", "few", "many"];

/** Gives a function that says which plural forms a template lacks in `locale`. */
export function pluralGaps(locale: string): (template: Template) => string[] {
  const categories = {
    cardinal: categoriesOf(locale, "cardinal"),
    ordinal: categoriesOf(locale, "ordinal"),
  };

  function lackedBy(node: Expression | Step): string[] {
    if (node.type !== "filter") return [];
    if (node.name === "ru.plural") return RUSSIAN_FORMS.slice(node.args.length);
    const [forms, options] = node.args;
    const type = typeOf(options);
    // What comes from the parameters cannot be known here.
    if (node.name !== "forms" || forms?.type !== "object" || !type) return [];
    const given = new Set(forms.entries.map(([key]) => key));
    const needed = categories[type].filter((_, index) => !given.has(`=${COUNTS[index]}`));
    return [...new Set(needed)].filter((name) => !given.has(name));
  }

  return ({ tokens }) => {
    const gaps: string[] = [];
    for (const token of tokens) {
      walk(token.expression, (node) => {
        const lacked = lackedBy(node).map((name) => `"${name}"`);
        if (lacked.length) gaps.push(`The plural forms lack ${lacked.join(", ")}`);
      });
    }
    return gaps;
  };
}

function categoriesOf(locale: string, type: Intl.PluralRuleType): string[] {
  // With "en" behind it, a locale that Intl lacks does not become the host's.
  const rules = new Intl.PluralRules([locale, "en"], { type });
  return COUNTS.map((count) => rules.select(count));
}

/** The rules that the options of `forms` ask for, if they are written out. */
function typeOf(options: Expression | undefined): Intl.PluralRuleType | undefined {
  if (options && options.type !== "object") return undefined;
  const type = options?.entries.find(([key]) => key === "type")?.[1];
  if (type && type.type !== "literal") return undefined;
  return type?.value === "ordinal" ? "ordinal" : "cardinal";
}
