import type { Plugin } from "@infill/core";
import { grammar, type Rules, tracery } from "@infill/grammar";
import { loadGrammar } from "@infill/grammar/load";
import { readJson } from "../../input/formats/json.js";
import type { Source } from "../../system/problem.js";
import { hasTokens, type Usage } from "./usage.js";

/** The plugin for a grammar file, in Infill's own language or in Tracery's. It adds to `usage`. */
export function readGrammar({ name, text }: Source, usage: Usage): Plugin {
  // Through the reader of data files, JSON may have comments here as it may there.
  const plain = /\.json[c5]?$/i.test(name)
    ? toJson(readJson({ name, text }, /5$/.test(name)))
    : text;
  const rules = loadGrammar(plain, { name });
  const texts = textsIn(rules);
  const isNative = texts.some((entry) => hasTokens(entry, usage.syntax));
  if (!isNative && texts.some((entry) => hasTracerySymbol(entry, rules))) {
    return tracery(rules, { name });
  }
  for (const entry of texts) usage.add(entry);
  return grammar(rules, { name });
}

function toJson(value: unknown): string {
  return JSON.stringify(value, (_key, item) => (typeof item === "bigint" ? `${item}` : item));
}

function textsIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return typeof value === "object" && value ? Object.values(value).flatMap(textsIn) : [];
}

function hasTracerySymbol(text: string, rules: Rules): boolean {
  const symbols = [...text.matchAll(/#(?=([^\s#.[\]]+)[.#])/g)];
  return symbols.some(([, name = ""]) => Object.hasOwn(rules, name));
}
