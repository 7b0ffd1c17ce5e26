// `{{> key }}` in a message.
import { type Template, type Templates, type Token, walk } from "@infill/core";
import { isSameLanguage } from "./relatives.js";
import type { Stop } from "./route.js";

/** The messages along a route, as the templates that a message may include. */
export class Includes implements Templates {
  /** For each key that was asked for, the locale of the stop that has it. */
  readonly locales = new Map<string, string>();

  constructor(readonly route: readonly Stop[]) {}

  get(key: string): { source: string; name: string } | undefined {
    let found: { source: string; name: string } | undefined;
    // From the end, since a dialect's choice falls back on what the later stops have.
    for (const { table, locale } of this.route.toReversed()) {
      const { dialect, messages } = table;
      const own = messages.get(key);
      const source =
        dialect && (!own || own.dialect)
          ? dialect.choice(key, messages, table.locale, found?.source)
          : own?.source;
      if (source === undefined) continue;
      found = { source, name: `${table.locale}/${key}` };
      this.locales.set(key, locale);
    }
    return found;
  }

  keys(): Iterable<string> {
    return new Set(this.route.flatMap(({ table }) => [...table.messages.keys()]));
  }

  /**
   * A render has one locale, and what a message includes may be in another language than its
   * `own`. This gives that of the parts with plurals, or nothing if those disagree.
   */
  localeFor(template: Template, own: string): string | undefined {
    const counting = [...template.includes]
      .filter(([, tree]) => hasPlural(tree.tokens))
      .map(([key]) => this.locales.get(key) ?? own);
    if (hasPlural(template.tokens)) counting.unshift(own);
    const [first = own] = counting;
    return counting.every((locale) => isSameLanguage(locale, first)) ? first : undefined;
  }
}

/** The blocks and filters that follow the locale's plural rules. */
const PLURALS = ["plural", "selectordinal", "forms"];

function hasPlural(tokens: readonly Token[]): boolean {
  let found = false;
  for (const { expression } of tokens) {
    walk(expression, (node) => {
      found ||= (node.type === "block" || node.type === "filter") && PLURALS.includes(node.name);
    });
  }
  return found;
}
