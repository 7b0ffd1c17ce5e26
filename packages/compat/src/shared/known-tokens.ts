import { createEngine, type Syntax, type Token } from "@infill/core";
import { findLongest } from "./longest-match.js";
import { printPhp } from "./php.js";

/** Fills a text whose only tokens are the keys of `values`, each written as `spell` gives it. */
export function fillKnownTokens(
  text: string,
  values: ReadonlyMap<string, unknown>,
  spell: (key: string) => string,
): string {
  const keys = new Map<string, string>();
  for (const key of values.keys()) {
    const raw = spell(key);
    if (!keys.has(raw)) keys.set(raw, key);
  }
  const engine = createEngine({ syntax: knownTokens(keys), missing: "keep", print: printPhp });
  return engine.compile(text).render(values);
}

/** A syntax without a grammar: `keys` maps the exact text of each token to its key. */
function knownTokens(keys: ReadonlyMap<string, string>): Syntax {
  const toToken = ([start, raw]: [number, string]): Token => ({
    raw,
    start,
    end: start + raw.length,
    expression: { type: "path", keys: [keys.get(raw) as string] },
  });
  return { name: "known-tokens", parse: (source) => findLongest(source, keys.keys()).map(toToken) };
}
