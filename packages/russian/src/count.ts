import type { Case, Form } from "./grammar.js";
import { categoryOf, type Digits } from "./number.js";
import type { Phrase } from "./phrase.js";

const GENITIVE: Form = { case: "genitive", plural: false };
const GENITIVE_PLURAL: Form = { case: "genitive", plural: true, counted: true };

/** A phrase in the form that it takes after a number, when the two together are in case `to`. */
export function afterNumber(number: Digits, phrase: Phrase, to: Case): string {
  const category = categoryOf(number);
  if (category === "one") return phrase.decline({ case: to, plural: false });
  if (category === "fraction") return phrase.decline(GENITIVE, GENITIVE_PLURAL);

  // Ноль, тысяча and миллион are nouns, and take the genitive in every case.
  const isNoun = /^0$|000$/.test(number.whole);
  const isDirect = to === "nominative" || to === "accusative";
  if (!isDirect && !isNoun) return phrase.decline({ case: to, plural: true, counted: true });

  // Вижу двух котов, but двадцать два кота.
  const isAnimateObject = to === "accusative" && phrase.animate && number.whole.length === 1;
  if (category === "many" || isAnimateObject) return phrase.decline(GENITIVE_PLURAL);
  const adjectives = phrase.agreement === "feminine" ? "nominative" : "genitive";
  return phrase.decline(GENITIVE, { case: adjectives, plural: true });
}

/** A number with a decimal comma. Text that is grouped the Russian way keeps its spaces. */
export function printNumber(value: unknown, { sign, whole, fraction }: Digits): string {
  const text = typeof value === "string" ? value.trim() : "";
  if (/^[-−]?\d{1,3}(?:\s\d{3})+(?:,\d+)?$/.test(text)) return text;
  return sign + whole + (fraction && `,${fraction}`);
}
