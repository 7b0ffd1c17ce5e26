import { checkOptions, type Plugin } from "@infill/core";
import { readRules, refuse } from "./format.js";
import { rulesPlugin } from "./plugin.js";
import { ADJECTIVES } from "./words/adjectives.js";
import { NOUNS } from "./words/nouns.js";

/** Options of `madlibs`. Each list replaces the built-in one, and holds words, not templates. */
export interface MadlibsOptions {
  readonly nouns?: readonly string[] | undefined;
  readonly adjectives?: readonly string[] | undefined;
}

/** The words that `madlibs` uses by default, in new arrays. */
export function madlibsWords(): { nouns: string[]; adjectives: string[] } {
  return { nouns: NOUNS.trim().split(/\s+/), adjectives: ADJECTIVES.trim().split(/\s+/) };
}

/** The rules `noun` and `adjective`, over lists of everyday English words. */
export function madlibs(options: MadlibsOptions = {}): Plugin {
  checkOptions(options, ["nouns", "adjectives"]);
  const builtIn = madlibsWords();
  const { nouns = builtIn.nouns, adjectives = builtIn.adjectives } = options;
  for (const [name, words] of Object.entries({ nouns, adjectives })) {
    if (!Array.isArray(words) || !words.length || words.some((word) => typeof word !== "string")) {
      throw refuse(undefined, `"${name}" must be a list of one word or more`);
    }
  }
  const sources = readRules({ noun: nouns, adjective: adjectives }, undefined);
  return rulesPlugin(
    "madlibs",
    sources,
    { name: "words", parse: () => [] },
    (rule) => `A random ${rule}.`,
  );
}
