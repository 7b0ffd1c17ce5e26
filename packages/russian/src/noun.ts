/// <reference path="./russian-nouns-js.d.ts" />
import library, { type Engine, type Lemma } from "russian-nouns-js";
import { countedOf, hasStressedEnding, pluralOf, singularOf } from "./exceptions.js";
import { CASES, type Form, type Gender } from "./grammar.js";
import { keyOf } from "./spelling.js";
import { isIndeclinable, isPlural } from "./traits.js";

const GENDERS = { masculine: "мужской", feminine: "женский", neuter: "средний" };

/** The library finds the vowel that drops out of огонёк only if it is written ё. */
const DIMINUTIVE = /(?<=[аеиоуыя][лнр]|е)(?<!чебур)ек$/;

/** Built on first use and never changed: filling its dictionary takes milliseconds. */
let engine: Engine | undefined;

/** Declines one noun, given in lower case. */
export function declineNoun(word: string, gender: Gender, animate: boolean, form: Form): string {
  const key = keyOf(word);
  const isHardFeminine = gender === "feminine" && /[^аяьиы]$/.test(key);
  if (isIndeclinable(key) || isHardFeminine) return word;

  const pluraleTantum = isPlural(key);
  const text = word.replace(DIMINUTIVE, "ёк");
  const lemma = { text, gender: GENDERS[gender], animate, pluraleTantum };
  const index = CASES.indexOf(form.case);
  const libraryCase = library.CASES[index] as string;
  engine ??= new library.Engine();

  if (!form.plural && !pluraleTantum) {
    if (form.case === "nominative") return word;
    const found =
      singularOf(key)?.[Math.min(index, 5) - 1] ?? engine.decline(lemma, libraryCase)[0];
    if (!found || found === text) return word;
    return hasStressedEnding(key) ? found.replace(/цем$/, "цом") : found;
  }

  const [nominative = pluralize(engine, lemma), genitive] = pluralOf(key) ?? [];
  if (form.case === "nominative" || (form.case === "accusative" && !animate)) return nominative;
  const isGenitive = form.case === "genitive" || form.case === "accusative";
  const known = isGenitive ? (form.counted && countedOf(key)?.[0]) || genitive : undefined;
  if (known) return known;
  const found = engine.decline(lemma, libraryCase, nominative)[0] || word;
  // Both endings have о under stress, which the library knows only for one: леденцом, леденцов.
  if (found.endsWith("цев")) {
    const instrumental = declineNoun(word, gender, animate, {
      case: "instrumental",
      plural: false,
    });
    if (instrumental.endsWith("цом")) return `${found.slice(0, -2)}ов`;
  }
  // The library gives овощов and вафль.
  return found.replace(/(?<=..[жшчщ])ов$/, "ей").replace(/(?<=[бпф])ль$/, "ель");
}

function pluralize(engine: Engine, lemma: Lemma): string {
  // The library gives копия for копья.
  if (/ь[её]$/.test(lemma.text)) return `${lemma.text.slice(0, -1)}я`;
  return engine.pluralize(lemma)[0] || lemma.text;
}
