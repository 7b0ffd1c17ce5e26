import { createCatalog } from "@infill/catalog";
import { fromI18next } from "@infill/catalog/i18next";
import { createEngine } from "@infill/core";
import { escapeHtml } from "@infill/filters";
import { logic } from "@infill/logic";
import { createInstance } from "i18next";
import { describe, expect, it } from "vitest";
import resources from "./fixtures/i18next.json";

const timeZone = new Intl.DateTimeFormat().resolvedOptions().timeZone;
const engine = createEngine({ plugins: [logic()], timeZone });
const catalogOf = (all, options = {}) => {
  const messages = Object.entries(all).map(([locale, own]) => [locale, fromI18next(own)]);
  return createCatalog({ engine, messages: Object.fromEntries(messages), ...options });
};
const lines = (all) =>
  catalogOf(all)
    .check()
    .map(({ message }) => message);

describe("gives what i18next does", async () => {
  const i18next = createInstance();
  await i18next.init({
    showSupportNotice: false,
    fallbackLng: "en",
    interpolation: { escapeValue: false },
    resources: { en: { translation: resources.en }, ru: { translation: resources.ru } },
  });
  const catalog = catalogOf(resources);
  const tags = { 0: (text) => `<0>${text}</0>`, b: (text) => `<b>${text}</b>` };
  const values = {
    ...{ name: "Ada", user: { city: "Oslo" }, html: "<i>", "a b": 1, 0: "z", null: "n" },
    ...{
      founded: 1990,
      price: 1234.5,
      tip: 2,
      at: new Date(2e12),
      names: ["a", "b", "c"],
      who: "she",
    },
    formatParams: { tip: { currency: "GBP" }, at: { hour12: false } },
  };
  const keys = [...Object.keys(fromI18next(resources.en)), "cup", "lap"];

  it.each(keys)("%s", (key) => {
    for (const locale of ["en", "ru"]) {
      for (const count of [0, 1, 2, 3, 5, 11, 21, 1.5]) {
        for (const more of [{}, { ordinal: true }, { context: "she" }, { context: "he" }]) {
          if (more.ordinal && key === "order.sum") continue;
          const data = { ...values, count, cups: count + 1, ...more };
          const theirs = `${i18next.t(key, { ...data, lng: locale })}`;
          expect(catalog.t(key, data, { locale, tags })).toBe(theirs);
        }
      }
    }
  });

  it("but fails where a nested key has no form that fits, and i18next prints the key", () => {
    const data = { count: 2, cups: 2, ordinal: true };
    expect(() => catalog.t("order.sum", data)).toThrow('No form of "cup" fits');
  });

  it("without a count, or with one that is text", () => {
    for (const data of [{}, { count: "2" }]) {
      for (const key of ["pot", "cup", "guest"])
        expect(catalog.t(key, data)).toBe(i18next.t(key, data));
    }
  });
});

it("escapes all values but those marked with a dash, and parses none", () => {
  const escaping = engine.extend({ escape: escapeHtml });
  const { t } = catalogOf({ en: { a: "{{v}} {{- v}} $t(b)", b: "{{v}}" } }, { engine: escaping });
  expect(t("a", { v: "<$t(a){{v}}" })).toBe("&lt;$t(a){{v}} <$t(a){{v}} &lt;$t(a){{v}}");
});

it("finds $t() in the message's own namespace, or in the one that it names", () => {
  const shop = fromI18next({ name: "Shop", title: "$t(name) of $t(common:name)" });
  const catalog = createCatalog({
    engine,
    messages: { en: { common: fromI18next({ name: "Ada" }) } },
  });
  const { t } = catalog.withMessages({ en: shop }, { namespace: "shop" });
  expect(t("shop.title")).toBe("Shop of Ada");
});

it.each([
  ["$t(status.{{code}})", "not-converted", "depends on a value"],
  ["$t(b, uppercase)", "not-converted", "cannot take a format"],
  ['$t(b, {"lng": "de"})', "not-converted", 'the option "lng"'],
  ["$t(b, {count: 1})", "not-converted", "not JSON"],
  ["{{code, DD/MM}}", "not-converted", '"DD/MM"'],
  ["{{code, shout}}", "syntax", 'Unknown filter "shout"'],
  ["$t(nowhere)", "syntax", 'Unknown template "nowhere"'],
])("reports %s, and does not fill it", (a, code, words) => {
  const catalog = catalogOf({ en: { a, b: "B" } });
  const message = expect.stringContaining(words);
  expect(catalog.check()).toEqual([{ code, locale: "en", key: "a", message }]);
  expect(() => catalog.t("a", { code: 1 })).toThrow(words);
});

describe("check", () => {
  const en = { cup_one: "A cup of {{tea}}", cup_other: "{{count}} cups", step_one: "Boil" };

  it("takes the forms of a plural for one message", () => {
    const ru = { cup_one: "{{tea}}", cup_few: "", cup_many: "", cup_other: "", step_one: "" };
    expect(lines({ en, ru, ja: { cup_other: "{{tea}}", step_one: "" } })).toEqual([]);
    expect(catalogOf({ en }).has("cup")).toBe(true);
  });

  it("finds what a locale lacks", () => {
    expect(lines({ en, ru: { cup_one: "", cup_other: "" }, de: { step_one: "" } })).toEqual([
      'ru/cup_one: The variables differ from en/cup_one: it lacks "tea"',
      'ru/cup_one: The plural forms lack "many", "few"',
      "ru/step_one: The key is missing",
      "de/cup: The key is missing",
    ]);
  });

  it("lets a translation have a context that the fallback does without", () => {
    const he = { welcome: "", welcome_she: "", save: "" };
    expect(lines({ en: { welcome: "", save: "", save_as: "" }, he })).toEqual([
      "he/save_as: The key is missing",
    ]);
  });

  it("finds a circle, but none between a key and a longer one", () => {
    expect(lines({ en: { app: "Tea", app_title: "$t(app)", a: "$t(a)" } })).toEqual([
      "en/a: The message includes itself: en/a → en/a",
    ]);
  });

  it("reports the old suffix for plurals", () => {
    expect(lines({ en: { cup: "cup", cup_plural: "cups" } })).toEqual([
      expect.stringMatching(/^en\/cup_plural: .*use "_other"/),
    ]);
  });
});
