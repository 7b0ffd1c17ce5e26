import { match } from "@formatjs/intl-localematcher";
import { lineageOf } from "./locales.js";

/**
 * Those of `available` that may serve a reader, best first: the locale itself, its parents, and
 * the locales of its language that CLDR finds close. Left to itself, CLDR sends Kazakh to Russian.
 */
export function relativesOf(locale: string, available: readonly string[]): string[] {
  const parents = lineageOf(locale).filter((tag) => available.includes(tag));
  const language = languageOf(locale);
  const kin = available.filter((tag) => languageOf(tag) === language && !parents.includes(tag));
  if (!kin.length) return parents;

  // Only the bare language can be further away than another locale: `zh` is, for `zh-TW`.
  const ranked = parents.filter((tag) => tag === locale || tag.includes("-"));
  let rest = [...parents, ...kin].filter((tag) => !ranked.includes(tag));
  while (rest.length) {
    const best = closest(locale, rest);
    if (!best) break;
    ranked.push(best);
    rest = rest.filter((tag) => tag !== best);
  }
  return [...ranked, ...rest.filter((tag) => parents.includes(tag))];
}

/** Whether a locale needs to hold only what differs from another: `es-MX` from `es-419` or `es`. */
export function inherits(locale: string, relative: string): boolean {
  if (lineageOf(locale).includes(relative)) return true;
  const hasCountry = (tag: string): boolean => /^[A-Z]{2}$/.test(new Intl.Locale(tag).region ?? "");
  const scriptOf = (tag: string): unknown => new Intl.Locale(tag).maximize().script;
  return hasCountry(locale) && !hasCountry(relative) && scriptOf(locale) === scriptOf(relative);
}

function closest(locale: string, candidates: readonly string[]): string | undefined {
  const best = match([new Intl.Locale(locale).baseName], candidates, "");
  return candidates.includes(best) ? best : undefined;
}

/** Norwegian goes by two names. */
function languageOf(locale: string): string {
  const [language] = locale.split("-") as [string];
  return language === "nb" ? "no" : language;
}

export function isSameLanguage(one: string, other: string): boolean {
  return languageOf(one) === languageOf(other);
}
