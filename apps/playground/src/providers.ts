import type { Faker } from "@faker-js/faker";
import type { Plugin } from "@infill/core";
import type { Provider } from "./setup.js";
import type { Sketch } from "./sketch.js";

type Locale = Sketch["locale"];

/** All of Faker's locales together would be several megabytes. */
const FAKERS: Record<Locale, () => Promise<{ faker: Faker }>> = {
  en: () => import("@faker-js/faker/locale/en"),
  "en-GB": () => import("@faker-js/faker/locale/en_GB"),
  de: () => import("@faker-js/faker/locale/de"),
  es: () => import("@faker-js/faker/locale/es"),
  fr: () => import("@faker-js/faker/locale/fr"),
  ja: () => import("@faker-js/faker/locale/ja"),
  "pt-BR": () => import("@faker-js/faker/locale/pt_BR"),
  ru: () => import("@faker-js/faker/locale/ru"),
};

export async function loadProvider(name: Provider, locale: Locale): Promise<Plugin> {
  if (name === "chance") {
    // In a worker, Chance assigns to this global without declaring it, which a module may not do.
    Object.assign(globalThis, { chance: undefined });
    return (await import("@infill/chance")).chance();
  }
  const [plugin, library] = await Promise.all([import("@infill/faker/lite"), FAKERS[locale]()]);
  return plugin.faker({ locale: library.faker });
}
