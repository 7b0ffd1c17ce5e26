import { createCatalog } from "@infill/catalog";
import { createEngine, nativeSyntax } from "@infill/core";
import { escapeHtml, intl } from "@infill/filters";
import { describe, expect, it, vi } from "vitest";
import de from "./fixtures/de.json";

const engine = createEngine({ plugins: [intl()] });
const en = {
  hello: "Hello {{ name }}!",
  "page.of": "{{ 0 }} of {{ 1 }}",
  files: '{{ n | forms({ one: "# file", other: "# files" }) }}',
  cart: { untranslated: "Later", blank: "" },
};
const ru = {
  hello: "Привет, {{ name }}!",
  found:
    '{{ n | forms({ one: "# файл", few: "# файла", many: "# файлов" }) }} в ' +
    '{{ m | forms({ "=0": "корне", one: "# папке", other: "# папках" }) }}',
};
const create = (options = {}) => createCatalog({ engine, messages: { en, ru, de }, ...options });

describe("t", () => {
  it("finds flat, nested and listed keys, with named and positional parameters", () => {
    const { t } = create({ locale: "de" });
    expect(t("hello", { name: "{{ name }}" })).toBe("Hallo {{ name }}!");
    expect(t("page.of", [2, 7])).toBe("2 of 7");
    expect([t("cart.empty"), t("steps.1")]).toEqual(["Der Warenkorb ist leer", "Zahlen"]);
    expect([t("cart.untranslated"), t("cart.blank")]).toEqual(["Later", ""]);
  });

  it("has several counts in one message", () => {
    const { t } = create({ locale: "ru" });
    expect(t("found", { n: 22, m: 21 })).toBe("22 файла в 21 папке");
    expect(t("found", { n: 11, m: 0 })).toBe("11 файлов в корне");
  });

  it("names the locale and key in errors", () => {
    expect(() => create({ locale: "ru" }).t("hello", {})).toThrow("ru/hello:1:9: {{ name }}");
  });

  it("hands render options to the message", () => {
    const transformers = { clock: (_, { now, timeZone }) => `${now.getTime()} ${timeZone}` };
    const clocked = createEngine({ plugins: [{ name: "clock", transformers }] });
    const { t } = create({ engine: clocked, messages: { en: { at: "{{ clock() }}" } } });
    expect(t("at", {}, { now: 5, timeZone: "Asia/Tokyo" })).toBe("5 Asia/Tokyo");
  });

  it("compiles a message once, on first use, for all derived catalogs", () => {
    const native = nativeSyntax();
    const parse = vi.fn(native.parse);
    const catalog = create({ engine: engine.extend({ syntax: { ...native, parse } }) });
    expect(parse).not.toHaveBeenCalled();
    catalog.t("files", { n: 1 });
    catalog.withLocale("ru").parts("files", { n: 2 });
    catalog.withMessages({ en: { more: "More" } }).t("files", { n: 3 }, { locale: "en-GB" });
    expect(parse).toHaveBeenCalledTimes(1);
  });
});

describe("locales", () => {
  const messages = { ru_ru: { a: "ru-RU" }, ru: { a: "ru", b: "ru" }, en: { b: "en", c: "en" } };

  it("falls back through parents, then through the fallbacks", () => {
    const catalog = createCatalog({ locale: "RU-ru", messages });
    expect(["a", "b", "c"].map((key) => catalog.t(key))).toEqual(["ru-RU", "ru", "en"]);
    expect([catalog.locale, catalog.locales]).toEqual(["ru-RU", ["ru-RU", "ru", "en"]]);
    expect(createCatalog({ locale: "kk", fallbackLocale: ["ru-BY", "en"], messages }).t("b")).toBe(
      "ru",
    );
    expect(createCatalog({ locale: "ru", fallbackLocale: [], messages }).has("c")).toBe(false);
  });

  it("fills a message by the rules of its own language, and of the reader's region", () => {
    expect(create({ locale: "ru" }).t("files", { n: 21 })).toBe("21 files");
    expect(create().t("files", { n: 21 }, { locale: "ru" })).toBe("21 files");
    expect(create({ locale: "en-IN" }).t("files", { n: 100000 })).toBe("1,00,000 files");
  });

  it("starts from the engine's locale, and derives others without changing", () => {
    const catalog = create({ engine: engine.extend({ locale: "ru" }) });
    const name = { name: "Ada" };
    expect(catalog.withLocale("de-AT").t("hello", name)).toBe("Hallo Ada!");
    expect(catalog.t("hello", name, { locale: "en" })).toBe("Hello Ada!");
    expect(catalog.t("hello", name, { locale: undefined })).toBe("Привет, Ada!");
  });
});

describe("withMessages", () => {
  it("adds by namespace, lets later messages win, and leaves the first catalog alone", () => {
    const catalog = create();
    const wider = catalog.withMessages({ en: { blank: "New", pay: "Pay" } }, { namespace: "cart" });
    const keys = ["cart.pay", "cart.blank", "cart.untranslated"];
    expect(keys.map((key) => wider.t(key))).toEqual(["Pay", "New", "Later"]);
    expect(keys.map((key) => catalog.t(key))).toEqual(["cart.pay", "", "Later"]);
  });
});

describe("a missing key", () => {
  it.each(["nope", "cart", "toString", "__proto__", "{{ a }}"])("gives the key: %s", (key) => {
    expect([create().t(key), create().parts(key), create().has(key)]).toEqual([key, [key], false]);
  });

  it("goes to the hook, which may answer", () => {
    const onMissing = vi.fn((key) => (key === "a" ? "?" : undefined));
    const { t } = create({ onMissing });
    expect([t("a", [1], { locale: "ru" }), t("b"), t("cart.blank")]).toEqual(["?", "b", ""]);
    expect(onMissing.mock.calls).toEqual([
      ["a", "ru", [1]],
      ["b", "en", undefined],
    ]);
  });

  it("is escaped like a value", () => {
    const catalog = create({ engine: engine.extend({ escape: escapeHtml }) });
    expect([catalog.t("<b>"), catalog.parts("<b>")]).toEqual(["&lt;b&gt;", ["<b>"]]);
  });
});

describe("parts and middleware", () => {
  const link = { href: "/" };
  const shout = (text) => text.toUpperCase();
  const label = (text, key, parameters) => `${key}(${Object.keys(parameters ?? {})}): ${text}`;

  it("gives values unprinted", () => {
    expect(create().parts("hello", { name: link })).toEqual(["Hello ", link, "!"]);
  });

  it("runs first to last on the finished text, a missing key's too", () => {
    const { t } = create({ middleware: [shout, label] });
    expect(t("hello", { name: "Ada" })).toBe("hello(name): HELLO ADA!");
    expect(t("nope")).toBe("nope(): NOPE");
  });

  it("runs once on parts, and values pass through it", () => {
    const { parts } = create({ middleware: [shout, label] });
    expect(parts("hello", { name: link })).toEqual(["hello(name): HELLO ", link, "!"]);
    const options = { opaque: (value) => value === link };
    expect(parts("page.of", [3, link], options)).toEqual(["page.of(0,1): 3 OF ", link]);
  });

  it("does not take a parameter's text for a value", () => {
    const parts = create({ middleware: shout }).parts("page.of", [link, "\u{f0000}"]);
    expect(parts).toEqual([link, " OF ", "\u{f0000}"]);
  });
});

describe("bad input", () => {
  const circular = {};
  circular.again = circular;

  it.each([
    [{ messages: undefined }, '"messages" must be an object of locales'],
    [{ messages: { hello: "Hello" } }, 'The messages of "hello" must be an object'],
    [{ messages: { "en.json": {} } }, 'The key "en.json" of "messages" must be a language tag'],
    [{ messages: { en: { a: { b: 5 } } } }, "en/a.b: A message must be a string"],
    [{ messages: { en: { "a.b": "", a: { b: "" } } } }, "en/a.b: The key is given twice"],
    [{ messages: { en: circular } }, "circular"],
    [{ locale: "" }, '"locale" must be a language tag'],
    [{ fallbackLocale: [5] }, '"fallbackLocale" must be a language tag'],
    [{ fallbackLocal: "en" }, "Did you mean fallbackLocale?"],
    [{ engine: {} }, '"engine" must be'],
    [{ middleware: ["upper"] }, '"middleware" must be'],
    [{ middleware: () => undefined }, "Middleware must return a string"],
    [{ onMissing: "key" }, '"onMissing" must be'],
  ])("case %#", (options, message) => {
    expect(() => create(options).t("cart.blank")).toThrow(
      expect.objectContaining({ code: "config", message: expect.stringContaining(message) }),
    );
  });

  it("refuses a namespace in the wrong place, and an endless locale", () => {
    expect(() => create().withMessages({ en }, "cart")).toThrow("options: namespace");
    expect(() => create().withLocale(`en-x${"-a".repeat(60)}`)).toThrow("language tag");
  });

  it("refuses a key that is no string", () => {
    expect(() => create().t(undefined)).toThrow("A key must be a string");
  });
});
