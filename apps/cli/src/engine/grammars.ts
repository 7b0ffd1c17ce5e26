import type { Plugin } from "@infill/core";
import { grammar, type Rules, tracery } from "@infill/grammar";
import { loadGrammar } from "@infill/grammar/load";
import { hasTokens, type Source, type Usage } from "../startup.js";

/** The plugin for a grammar file, in Infill's own language or in Tracery's. It adds to `usage`. */
export function readGrammar({ name, text }: Source, usage: Usage): Plugin {
  const rules = loadGrammar(text, { name });
  const texts = textsIn(rules);
  const isNative = texts.some((entry) => hasTokens(entry, usage.syntax));
  if (!isNative && texts.some((entry) => hasTracerySymbol(entry, rules))) {
    return tracery(rules, { name });
  }
  for (const entry of texts) usage.add(entry);
  return grammar(rules, { name });
}

function textsIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return typeof value === "object" && value ? Object.values(value).flatMap(textsIn) : [];
}

function hasTracerySymbol(text: string, rules: Rules): boolean {
  const symbols = [...text.matchAll(/#(?=([^\s#.[\]]+)[.#])/g)];
  return symbols.some(([, name = ""]) => Object.hasOwn(rules, name));
}
