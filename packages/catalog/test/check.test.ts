import { createCatalog } from "@infill/catalog";
import { createEngine } from "@infill/core";
import { intl } from "@infill/filters";
import { russian } from "@infill/russian";
import { describe, expect, it } from "vitest";

const engine = createEngine({ plugins: [intl(), russian()] });
const check = (messages, options = {}) => createCatalog({ engine, messages, ...options }).check();
const lines = (...args) => check(...args).map(({ message }) => message);

describe("check", () => {
  it("reports keys that a locale lacks, unless a parent has them", () => {
    const messages = {
      en: { a: "A", b: "B" },
      "en-GB": { a: "A" },
      ru: { a: "А", b: null, c: "В" },
    };
    expect(check(messages)).toEqual([
      { code: "missing-key", locale: "en", key: "c", message: "en/c: The key is missing" },
      { code: "missing-key", locale: "en-GB", key: "c", message: "en-GB/c: The key is missing" },
      { code: "missing-key", locale: "ru", key: "b", message: "ru/b: The key is missing" },
    ]);
  });

  it("compares variables with the fallback's, in any order", () => {
    const messages = {
      ru: { a: "{{ y }} {{ x }} {{ x }}", b: "{{ user.nmae }}" },
      en: { a: "{{ x as z }} {{ y }} {{ z }}", b: "{{ user.name }} {{ 0 }}" },
    };
    expect(lines(messages)).toEqual([
      'ru/b: The variables differ from en/b: it lacks "user.name", "0" and adds "user.nmae"',
    ]);
    expect(check(messages, { fallbackLocale: "ru" })).toMatchObject([
      { code: "variables", locale: "en", key: "b" },
    ]);
  });

  it("reports all that keeps a message from compiling, and goes on", () => {
    const problems = check({ en: { a: "{{ n | form }} {{ n | }}" }, de: { a: "{{ m }}", b: "" } });
    expect(problems).toMatchObject([
      { code: "syntax", message: expect.stringMatching(/^en\/a:1:1: .*Did you mean forms/) },
      { code: "syntax", message: expect.stringMatching(/^en\/a:1:16: /) },
      { code: "missing-key", locale: "en", key: "b" },
    ]);
  });

  it.each([
    ["ru", 'forms({ one: "", many: "", other: "" })', '"few"'],
    ["ru-RU", 'forms({ one: "", other: "" })', '"many", "few"'],
    ["ru", 'forms({ "=1": "", few: "", many: "", other: "" })', '"one"'],
    ["ar", 'forms({ "=0": "", "=1": "", few: "", many: "", other: "" })', '"two"'],
    ["en", 'forms({ other: "" })', '"one"'],
    ["en", 'forms({ one: "", other: "" }, { type: "ordinal" })', '"two", "few"'],
    ["en", 'forms({ one: "", other: m | forms({ one: "" }) })', '"other"'],
    ["ru", 'ru.plural("файл", "файла")', '"many"'],
  ])("finds the gap in %s %s", (locale, filter, lacked) => {
    const message = `${locale}/a: The plural forms lack ${lacked}`;
    expect(check({ [locale]: { a: `{{ n | ${filter} }}` } })).toEqual([
      { code: "plural-forms", locale, key: "a", message },
    ]);
  });

  it.each([
    ["ru", 'forms({ one: "", few: "", many: "", other: "" })'],
    ["ru", 'ru.plural("файл", "файла", "файлов")'],
    ["en", 'forms({ "=1": "", other: "" })'],
    ["fr", 'forms({ one: "", other: "" })'],
    ["ja", 'forms({ other: "" })'],
    ["ru", "forms(given)"],
  ])("is content with %s %s", (locale, filter) => {
    expect(lines({ [locale]: { a: `{{ n | ${filter} }}` } })).toEqual([]);
  });
});
