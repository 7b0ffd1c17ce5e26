import type { Template } from "@infill/core";
import type { Library } from "../library.js";
import { inherits } from "../relatives.js";
import { routeOf } from "../route.js";
import type { Table } from "../store.js";
import type { CatalogProblem } from "../types.js";
import { type Entry, entriesOf, type Member } from "./entries.js";
import { circleOf, Inspector, tagsOf } from "./inspect.js";
import { PluralCheck } from "./plurals.js";

type Finding = readonly [code: CatalogProblem["code"], reason: string];

/** An entry, and the locale that has it. */
interface Translation {
  readonly entry: Entry;
  readonly locale: LocaleCheck;
}

/** Every problem in the messages, by locale and then by key. */
export function check(library: Library): CatalogProblem[] {
  const { store, config } = library;
  const locales = new Map(
    [...entriesOf(store)].map(([tag, entries]) => [tag, new LocaleCheck(tag, entries, library)]),
  );
  const along = (tags: readonly string[]): LocaleCheck[] =>
    routeOf(store, tags).map(({ table }) => locales.get(table.locale) as LocaleCheck);

  const fallbacks = along(config.fallbacks);

  // For each key, the entry that the others translate: a fallback's, else the first there is.
  const originals = new Map<string, Translation>();
  for (const locale of [...fallbacks, ...locales.values()]) {
    for (const [name, entry] of locale.entries) {
      if (!originals.has(name)) originals.set(name, { entry, locale });
    }
  }

  /** A translation may add `guest_she` to `guest`, and the other locales do without it. */
  const hasBase = (
    entries: LocaleCheck["entries"],
    name: string,
    original: Translation,
  ): boolean => {
    const base = original.entry[0].message.dialect?.withoutContext(name);
    return base !== undefined && entries.has(base) && !fallbacks.includes(original.locale);
  };

  for (const locale of locales.values()) {
    // `en-GB` needs to hold only what differs from `en`.
    const parents = along([locale.tag]).filter(({ tag }) => inherits(locale.tag, tag));
    for (const [name, original] of originals) {
      const entry = locale.entries.get(name);
      if (entry) locale.checkEntry(name, entry, original);
      else if (
        !parents.some(({ entries }) => entries.has(name) || hasBase(entries, name, original))
      ) {
        locale.add(name, [["missing-key", "The key is missing"]]);
      }
    }
  }
  return [...locales.values()].flatMap(({ problems }) => problems);
}

class LocaleCheck {
  readonly problems: CatalogProblem[] = [];
  readonly #table: Table;
  readonly #inspector: Inspector;
  readonly #plurals: PluralCheck;

  constructor(
    readonly tag: string,
    readonly entries: ReadonlyMap<string, Entry>,
    library: Library,
  ) {
    this.#table = library.store.get(tag) as Table;
    this.#inspector = new Inspector(library.engine, library.readerOf(tag).route);
    this.#plurals = new PluralCheck(tag);
  }

  add(key: string, findings: readonly Finding[]): void {
    const locale = this.tag;
    for (const [code, reason] of findings) {
      const own = `${locale}/${key}`;
      const message = reason.startsWith(`${own}:`) ? reason : `${own}: ${reason}`;
      this.problems.push({ code, locale, key, message });
    }
  }

  checkEntry(name: string, entry: Entry, original: Translation): void {
    this.add(entry[0].key, [...this.#compare(entry, original), ...this.#gapsOf(entry)]);
    for (const member of entry) this.add(member.key, this.#faultsOf(name, member));
  }

  /** The templates of an entry, unless one of them does not compile. */
  templatesOf(entry: Entry): Template[] | undefined {
    const templates = entry.flatMap(
      ({ message }) => this.#inspector.inspect(message).template ?? [],
    );
    return templates.length === entry.length ? templates : undefined;
  }

  #faultsOf(name: string, { key, message, form }: Member): Finding[] {
    const { template, errors } = this.#inspector.inspect(message);
    if (!template) return coded("syntax", errors);
    const isBase = !form || !this.#table.messages.has(name);
    const circle = circleOf(key, template) ?? (isBase ? circleOf(name, template) : undefined);
    return [
      ...coded("circle", circle ? [`The message includes itself: ${circle.join(" → ")}`] : []),
      ...coded("plural-forms", this.#plurals.ofTemplate(template)),
      ...coded(
        "not-converted",
        message.dialect?.faultsOf(key, this.#table.messages, template) ?? [],
      ),
    ];
  }

  #compare(entry: Entry, original: Translation): Finding[] {
    const own = this.templatesOf(entry);
    const model = original.locale.templatesOf(original.entry);
    if (!own || !model) return [];
    // A plural that is spread over keys reads `count`, whether or not it prints it.
    const isCounted = [...entry, ...original.entry].some(({ form }) => form);
    const variablesOf = ({ variables }: Template): readonly string[] =>
      isCounted ? ["count", ...variables] : variables;
    const differ = (code: "variables" | "tags", namesOf: typeof variablesOf): Finding[] => {
      const ours = new Set(own.flatMap(namesOf));
      const theirs = new Set(model.flatMap(namesOf));
      const differences = [...surplus("lacks", theirs, ours), ...surplus("adds", ours, theirs)];
      const reason = `The ${code} differ from ${model[0]?.name}: it ${differences.join(" and ")}`;
      return differences.length ? [[code, reason]] : [];
    };
    return [...differ("variables", variablesOf), ...differ("tags", tagsOf)];
  }

  /** The forms that a plural lacks if it is spread over keys. The key itself stands in for one. */
  #gapsOf(entry: Entry): Finding[] {
    const spare = entry.some(({ form }) => !form) ? 1 : 0;
    return (["cardinal", "ordinal"] as const).flatMap((type) => {
      const forms = entry.flatMap(({ form }) => (form?.type === type ? form.category : []));
      if (!forms.length) return [];
      if (forms.includes("zero")) forms.push("=0");
      if (spare) forms.push(forms.includes("one") ? "other" : "one");
      return coded("plural-forms", this.#plurals.ofPlural({ type, forms }));
    });
  }
}

function coded(code: Finding[0], reasons: readonly string[]): Finding[] {
  return reasons.map((reason) => [code, reason]);
}

function surplus(verb: string, one: ReadonlySet<string>, other: ReadonlySet<string>): string[] {
  const names = [...one].filter((name) => !other.has(name)).map((name) => `"${name}"`);
  return names.length ? [`${verb} ${names.join(", ")}`] : [];
}
