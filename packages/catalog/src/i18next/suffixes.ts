// How i18next chooses among `friend`, `friend_male`, `friend_male_one` and the like.
import type { Form } from "../dialect.js";
import { intl } from "./intl.js";

const CATEGORIES = ["zero", "one", "two", "few", "many", "other"];
const FORM = /^(.+?)(_ordinal)?_(zero|one|two|few|many|other)$/s;

/** The suffixes to try, best first. `read` gives a parameter of the call. */
export function suffixesFor(read: (name: string) => unknown, locale: string): string[] {
  const counted = [...pluralSuffixes(read("count"), !!read("ordinal"), locale), ""];
  const context = read("context");
  const hasContext = typeof context === "number" || (typeof context === "string" && context !== "");
  return hasContext ? [...counted.map((suffix) => `_${context}${suffix}`), ...counted] : counted;
}

/** As in i18next, a count that is text chooses no form. */
function pluralSuffixes(count: unknown, isOrdinal: boolean, locale: string): string[] {
  if (count === undefined || typeof count === "string") return [];
  const type = isOrdinal ? "ordinal" : "cardinal";
  const category = intl(Intl.PluralRules, locale, { type }).select(Number(count));
  if (isOrdinal) return [`_ordinal_${category}`, `_${category}`];
  return count === 0 ? ["_zero", `_${category}`] : [`_${category}`];
}

export function formOf(key: string): Form | undefined {
  const [, base, ordinal, category] = FORM.exec(key) ?? [];
  return base && category ? { base, type: ordinal ? "ordinal" : "cardinal", category } : undefined;
}

export function formsOf(key: string): string[] {
  return CATEGORIES.flatMap((category) => [`${key}_${category}`, `${key}_ordinal_${category}`]);
}
