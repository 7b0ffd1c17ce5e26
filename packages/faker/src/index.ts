import { allFakers, type Faker } from "@faker-js/faker";
import { checkOptions, InfillError, type Plugin, suggest } from "@infill/core";
import { findLocale } from "./locales.js";
import { fakerPlugin, requireFaker } from "./plugin.js";

/** Options of `faker`. */
export interface FakerOptions {
  /**
   * A name such as `"ru"` or `"de-AT"`, or a Faker instance, of which only the locale data is used.
   * Without it, each render follows its own locale.
   */
  readonly locale?: string | Faker | undefined;
}

/** Faker's generators as transformers, such as `faker.person.firstName`, in any of its locales. */
export function faker(options: FakerOptions = {}): Plugin {
  checkOptions(options, ["locale"]);
  const { locale } = options;
  if (locale === undefined) return fakerPlugin(allFakers.en, findLocale);
  if (typeof locale !== "string") return fakerPlugin(requireFaker(locale));
  const found = findLocale(locale);
  if (found) return fakerPlugin(found);
  const tags = Object.keys(allFakers).map((name) => name.replaceAll("_", "-"));
  const details = { plugin: "faker", setting: "locale", suggestion: suggest(locale, tags) };
  throw new InfillError("config", `Faker has no locale "${locale}"`, details);
}
