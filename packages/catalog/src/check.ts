import type { Engine, Template } from "@infill/core";
import type { Config } from "./configure.js";
import { lineageOf } from "./locales.js";
import { pluralGaps } from "./plurals.js";
import { routeOf } from "./route.js";
import { type Message, type Store, templateOf } from "./store.js";
import type { CatalogProblem } from "./types.js";

/** Every problem in a store, by locale and then by key. */
export function check(store: Store, { engine, fallbacks }: Config): CatalogProblem[] {
  const originals = originalsOf(store, fallbacks);
  const problems: CatalogProblem[] = [];
  for (const [locale, table] of store) {
    const findGaps = pluralGaps(locale);
    for (const [key, original] of originals) {
      const add = (code: CatalogProblem["code"], message: string): void => {
        problems.push({ code, locale, key, message });
      };
      const message = table.get(key);
      if (!message) {
        // `en-GB` needs to hold only what differs from `en`.
        const isInherited = lineageOf(locale).some((tag) => store.get(tag)?.has(key));
        if (!isInherited) add("missing-key", `${locale}/${key}: The key is missing`);
        continue;
      }
      const { source, name } = message;
      for (const error of engine.check(source, { name })) add("syntax", error.message);
      const template = compileIfSound(message, engine);
      if (!template) continue;
      const model = compileIfSound(original, engine);
      const difference = model && compareVariables(template, model);
      if (difference) add("variables", `${name}: ${difference}`);
      for (const gap of findGaps(template)) add("plural-forms", `${name}: ${gap}`);
    }
  }
  return problems;
}

/** For each key, the message that the others translate: a fallback's, else the first there is. */
function originalsOf(store: Store, fallbacks: readonly string[]): Map<string, Message> {
  const originals = new Map<string, Message>();
  for (const table of [...routeOf(store, fallbacks).map((stop) => stop.table), ...store.values()]) {
    for (const [key, message] of table) if (!originals.has(key)) originals.set(key, message);
  }
  return originals;
}

function compileIfSound(message: Message, engine: Engine): Template | undefined {
  if (!message.template && engine.check(message.source).length) return undefined;
  return templateOf(message, engine);
}

function compareVariables(template: Template, model: Template): string | undefined {
  const differences = [
    describeSurplus("lacks", model, template),
    describeSurplus("adds", template, model),
  ].flat();
  if (!differences.length) return undefined;
  return `The variables differ from ${model.name}: it ${differences.join(" and ")}`;
}

function describeSurplus(verb: string, one: Template, other: Template): string[] {
  const shared = new Set(other.variables);
  const surplus = one.variables.filter((variable) => !shared.has(variable));
  return surplus.length ? [`${verb} ${surplus.map((name) => `"${name}"`).join(", ")}`] : [];
}
