import type { Scope } from "@infill/core";
import { Cache, STEPS } from "./cache.js";

/** Some digits of a number, and the separator before them. */
interface Group {
  readonly before: string;
  readonly start: number;
  readonly end: number;
}

/**
 * How one locale classes and writes counts. A call to Intl takes longer than all the rest of a
 * message, so what it says of one whole number is used for all that are like it.
 */
export class Counts {
  readonly #rules: Record<Intl.PluralRuleType, Intl.PluralRules>;
  readonly #categories: Record<Intl.PluralRuleType, string[]> = {
    cardinal: Array(2000),
    ordinal: Array(2000),
  };
  readonly #format: Intl.NumberFormat;
  /** By the number of digits. */
  readonly #groups = new Map<number, Group[] | undefined>();

  constructor(locale: string) {
    // With "en" behind it, a locale that Intl lacks does not become the host's.
    const locales = [locale, "en"];
    this.#format = new Intl.NumberFormat(locales);
    this.#rules = {
      cardinal: new Intl.PluralRules(locales),
      ordinal: new Intl.PluralRules(locales, { type: "ordinal" }),
    };
  }

  /** Past 999, CLDR's rules look only at the last three digits, unless those are all zeros. */
  category(count: number, type: Intl.PluralRuleType): string {
    const ending = count % 1000;
    if (!isNatural(count) || !ending) return this.#rules[type].select(count);
    const known = this.#categories[type];
    const likeness = count < 1000 ? count : 1000 + ending;
    known[likeness] ??= this.#rules[type].select(count);
    return known[likeness];
  }

  write(count: number): string {
    if (!isNatural(count)) return this.#format.format(count);
    const digits = `${count}`;
    const { length } = digits;
    if (!this.#groups.has(length)) this.#groups.set(length, this.#groupsOf(length));
    const groups = this.#groups.get(length);
    if (!groups) return this.#format.format(count);
    let text = "";
    for (const { before, start, end } of groups) text += before + digits.slice(start, end);
    return text;
  }

  /** How numbers of one length are split up. Nothing, if the locale has digits of its own. */
  #groupsOf(length: number): Group[] | undefined {
    const sample = this.#format.format(Number("1".repeat(length)));
    const groups: Group[] = [];
    for (const [, before = "", ones = ""] of sample.matchAll(/([^1]*)(1+)/g)) {
      const start = groups.at(-1)?.end ?? 0;
      groups.push({ before, start, end: start + ones.length });
    }
    return groups.at(-1)?.end === length ? groups : undefined;
  }
}

function isNatural(count: number): boolean {
  return count > 0 && Number.isSafeInteger(count);
}

const byLocale = /* @__PURE__ */ new Cache<Counts>();

export function countsOf(scope: Scope): Counts {
  const { locale } = scope;
  const known = byLocale.get(locale);
  scope.charge(known ? STEPS.use : STEPS.make);
  return known ?? byLocale.keep(locale, new Counts(locale));
}
