import { type Branch, type Expression, type Step, type Template, walk } from "@infill/core";

/**
 * Counts that between them meet every form of everyday use. The form that French and Spanish keep
 * for whole millions is left out: hardly a translation has it, and `other` reads well enough.
 */
const COUNTS = [...Array(200).keys(), 0.5, 1.5];

const RUSSIAN_FORMS = ["one", "few", "many"];

/** The forms that one plural has. An exact one is written `=1`. */
export interface Plural {
  readonly type: Intl.PluralRuleType;
  readonly forms: readonly string[];
  /** What is taken off a count before its category is found. */
  readonly offset?: number;
}

/** Says which plural forms are lacking in one locale. */
export class PluralCheck {
  readonly #categories: Record<Intl.PluralRuleType, string[]>;

  constructor(locale: string) {
    this.#categories = {
      cardinal: categoriesOf(locale, "cardinal"),
      ordinal: categoriesOf(locale, "ordinal"),
    };
  }

  ofTemplate({ tokens }: Template): string[] {
    const faults: string[] = [];
    for (const token of tokens)
      walk(token.expression, (node) => faults.push(...this.#ofNode(node)));
    return faults;
  }

  ofPlural({ type, forms, offset = 0 }: Plural): string[] {
    const isExact = (index: number): boolean =>
      forms.includes(`=${(COUNTS[index] as number) + offset}`);
    const needed = this.#categories[type].filter((_, index) => !isExact(index));
    return lacking([...new Set(needed)].filter((name) => !forms.includes(name)));
  }

  #ofNode(node: Expression | Step): string[] {
    if (node.type === "block") {
      const plural = pluralOfBlock(node.name, node.branches);
      const unknown = plural ? node.branches.filter(({ name }) => name === "unknown") : [];
      return [
        ...unknown.map(({ label }) => `"${label}" is no plural form, and is never used`),
        ...(plural ? this.ofPlural(plural) : []),
      ];
    }
    if (node.type !== "filter") return [];
    if (node.name === "ru.plural") return lacking(RUSSIAN_FORMS.slice(node.args.length));
    const [forms, options] = node.args;
    const type = typeOf(options);
    // What comes from the parameters cannot be known here.
    if (node.name !== "forms" || forms?.type !== "object" || !type) return [];
    return this.ofPlural({ type, forms: forms.entries.map(([key]) => key) });
  }
}

function lacking(forms: readonly string[]): string[] {
  const names = forms.map((name) => `"${name}"`).join(", ");
  return names ? [`The plural forms lack ${names}`] : [];
}

/** `#plural` and ICU's plurals have one shape, in which the opener's second value is the offset. */
function pluralOfBlock(name: string, [opener, ...branches]: readonly Branch[]): Plural | undefined {
  if (name !== "plural" && name !== "selectordinal") return undefined;
  const forms = branches.flatMap((branch) =>
    branch.name === "case" ? branch.args.map((arg) => `=${literalOf(arg)}`) : branch.name,
  );
  const offset = Number(literalOf(opener?.args[1]) ?? 0);
  return { type: name === "plural" ? "cardinal" : "ordinal", forms, offset };
}

function literalOf(expression: Expression | undefined): unknown {
  return expression?.type === "literal" ? expression.value : undefined;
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
