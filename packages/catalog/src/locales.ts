import { InfillError } from "@infill/core";

/** A language tag in its usual spelling: `pt_br`, as files are often named, is `pt-BR`. */
export function canonicalLocale(tag: unknown, setting: string, what = `"${setting}"`): string {
  try {
    return new Intl.Locale((tag as string).replaceAll("_", "-")).toString();
  } catch {
    throw new InfillError("config", `${what} must be a language tag such as "en-GB"`, { setting });
  }
}

/** A locale and its parents, nearest first: `sr-Latn-RS`, `sr-Latn`, `sr`. */
export function lineageOf(locale: string): string[] {
  const subtags = locale.split("-");
  return subtags.map((_, dropped) => subtags.slice(0, subtags.length - dropped).join("-"));
}
