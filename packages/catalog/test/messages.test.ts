import { createCatalog } from "@infill/catalog";
import { createEngine } from "@infill/core";
import { escapeHtml } from "@infill/filters";
import { logic } from "@infill/logic";
import { describe, expect, it } from "vitest";

const engine = createEngine({ plugins: [logic()], escape: escapeHtml });
const catalogOf = (messages, options = {}) => createCatalog({ engine, messages, ...options });
const lines = (...args) =>
  catalogOf(...args)
    .check()
    .map(({ message }) => message);
const FILES = "{{#plural n}}{{:one}}{{ n }} file{{:other}}{{ n }} files{{/plural}}";
const DAYS = "{{#plural n}}{{:one}}день{{:few}}дня{{:other}}дней{{/plural}}";

it("wraps rich text, in which values are escaped once", () => {
  const { t } = catalogOf({ en: { a: "{{#tag p}}Hi {{#tag b}}{{ name }}{{/tag}}{{/tag}}" } });
  const tags = { p: (text) => `<p>${text}</p>`, b: (text) => `<b>${text}</b>` };
  expect(t("a", { name: "<i>" }, { tags })).toBe("<p>Hi <b>&lt;i&gt;</b></p>");
});

describe("includes", () => {
  it("follow the reader's fallback, in both directions", () => {
    const en = { brand: "Tea", legal: "Ltd", a: "{{> brand }} {{> legal }}", b: "By {{> brand }}" };
    const catalog = catalogOf({ en, ru: { brand: "Чай", a: "{{> brand }}, {{> legal }}" } });
    const { t } = catalog.withLocale("ru");
    expect([catalog.t("b"), t("a"), t("b"), catalog.t("b")]).toEqual([
      "By Tea",
      "Чай, Ltd",
      "By Чай",
      "By Tea",
    ]);
    expect(catalog.withMessages({ en: { brand: "Mate" } }).t("b")).toBe("By Mate");
  });

  it("never count by another language's rules", () => {
    const en = {
      files: FILES,
      both: "{{> files }}!",
      mixed: `${FILES} in {{> days }}`,
      days: "days",
    };
    const ru = {
      a: "У вас {{> files }}",
      both: `${DAYS} {{> files }}`,
      days: DAYS,
      lone: `${DAYS}{{> files }}`,
    };
    const { t } = catalogOf({ en, ru }, { locale: "ru" });
    expect(t("a", { n: 21 })).toBe("У вас 21 files");
    expect(t("both", { n: 21 })).toBe("21 files!");
    expect(t("mixed", { n: 21 })).toBe("21 files in days");
    expect(() => t("lone", { n: 21 })).toThrow("two languages");
  });

  it("are checked for circles, unknown keys and variables", () => {
    const en = { a: "{{> b }}", b: "", c: "{{> brnad }}", brand: "{{ x }}", d: "{{> brand }}" };
    const de = { ...en, b: "{{> a }}", c: "", d: "{{ x }}" };
    expect(lines({ en, de })).toEqual([
      expect.stringMatching(/^en\/c:1:1: .*Did you mean brand/),
      "de/a: The message includes itself: de/a → de/b → de/a",
      "de/b: The message includes itself: de/b → de/a → de/b",
    ]);
    expect(() => catalogOf({ de }, { locale: "de" }).t("a")).toThrow("circular");
  });
});

it("checks #plural and tags", () => {
  const en = {
    a: FILES,
    b: "{{#tag link}}x{{/tag}}",
    c: "{{#plural n}}{{:case 1}}{{:other}}{{/plural}}",
  };
  expect(lines({ en, pl: { ...en, b: "x" } })).toEqual([
    'pl/a: The plural forms lack "many", "few"',
    'pl/b: The tags differ from en/b: it lacks "link"',
    'pl/c: The plural forms lack "many", "few"',
  ]);
});

it("may take an empty message for untranslated", () => {
  const messages = { en: { a: "A" }, de: { a: "" } };
  expect(catalogOf(messages, { locale: "de" }).t("a")).toBe("");
  const skipping = catalogOf(messages, { locale: "de", skipEmpty: true });
  expect(skipping.withMessages({ en: { a: "" } }).t("a")).toBe("A");
  expect(lines(messages, { skipEmpty: true })).toEqual(["de/a: The key is missing"]);
});

it("takes another engine", () => {
  const catalog = catalogOf({ en: { a: "{{ v }}" } });
  const texts = [catalog, catalog.withEngine(createEngine()), catalog].map(({ t }) =>
    t("a", { v: "&" }),
  );
  expect(texts).toEqual(["&amp;", "&", "&amp;"]);
});

describe("locales", () => {
  it.each([
    ["zh-TW", "zh zh-Hant", "zh-Hant zh"],
    ["zh-CN", "zh-Hant zh-Hans", "zh-Hans"],
    ["zh-HK", "zh zh-TW", "zh-TW zh"],
    ["zh-Hant-HK", "zh zh-TW zh-Hant", "zh-Hant zh-TW zh"],
    ["es-MX", "es es-419", "es-419 es"],
    ["es-ES", "es-419 es", "es es-419"],
    ["nb", "no da", "no"],
    ["no-NO", "nb", "nb"],
    ["en", "en-GB en-US", "en-US en-GB"],
    ["en-US", "en-GB en", "en en-GB"],
    ["de-AT", "de-CH de", "de de-CH"],
    ["sr-ME", "sr sr-Latn", "sr-Latn sr"],
    ["pt-BR-u-nu-latn", "pt-PT pt", "pt pt-PT"],
    ["kk", "ru", ""],
    ["gsw", "de", ""],
  ])("%s among %s tries %s", (locale, available, order) => {
    let rest = available.split(" ");
    for (const expected of order.split(" ").filter(Boolean)) {
      const messages = Object.fromEntries(rest.map((tag) => [tag, { a: tag }]));
      expect(catalogOf(messages, { locale, fallbackLocale: [] }).t("a")).toBe(expected);
      rest = rest.filter((tag) => tag !== expected);
    }
    const messages = Object.fromEntries([...rest, "fi"].map((tag) => [tag, { a: tag }]));
    expect(catalogOf(messages, { locale, fallbackLocale: "fi" }).t("a")).toBe("fi");
  });

  it("lets a country leave out what its region has, but not what another country has", () => {
    const messages = { "es-419": { a: "" }, "es-MX": {}, "pt-BR": { a: "" }, "pt-PT": {} };
    expect(lines(messages)).toEqual(["pt-PT/a: The key is missing"]);
  });
});
