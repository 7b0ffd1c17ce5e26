import { InfillError } from "@infill/core";

/** A tag may come from a request's header, and each of its subtags makes another parent. */
const MAX_LENGTH = 100;

/** A language tag in its usual spelling: `pt_br`, as files are often named, is `pt-BR`. */
export function canonicalLocale(tag: unknown, setting: string, what = `"${setting}"`): string {
  const locale = typeof tag === "string" && tag.length <= MAX_LENGTH ? respell(tag) : undefined;
  if (locale) return locale;
  throw new InfillError("config", `${what} must be a language tag such as "en-GB"`, { setting });
}

/** A locale and its parents, nearest first: `sr-Latn-RS`, `sr-Latn`, `sr`. */
export function lineageOf(locale: string): string[] {
  const subtags = locale.split("-");
  return subtags.map((_, dropped) => subtags.slice(0, subtags.length - dropped).join("-"));
}

function respell(tag: string): string | undefined {
  try {
    return Intl.getCanonicalLocales(tag.replaceAll("_", "-"))[0];
  } catch {
    return undefined;
  }
}
