import { createCatalog } from "@infill/catalog";
import { createEngine } from "@infill/core";
import { escapeHtml } from "@infill/filters";
import { icuSyntax } from "@infill/icu";
import { IntlMessageFormat } from "intl-messageformat";
import { describe, expect, it } from "vitest";
import messages from "./fixtures/messages.json";

const formats = { number: { euro: { style: "currency", currency: "EUR" } } } as const;
const engine = createEngine({ syntax: icuSyntax({ formats }) });
const timeZone = new Intl.DateTimeFormat().resolvedOptions().timeZone;
const at = new Date("2031-03-08T14:30:05Z");
const COUNTS = [0, 1, 2, 3, 4, 7, 11, 21, 22, 103, 1000, 1001, 12345, 2e6, 1.5, -1, -0, "2", 5n];
const failure = (source, data = {}) => {
  try {
    return engine.render(source, data);
  } catch (error) {
    return error;
  }
};

describe("gives what intl-messageformat does", () => {
  const tags = {
    b: (text) => `*${[text].flat().join("")}*`,
    a: (text) => `[${[text].flat().join("")}]`,
  };
  it.each(messages)("%s", (message) => {
    for (const locale of ["en", "ru", "ar-EG", "pl", "fr", "en-IN", "cy"]) {
      const theirs = new IntlMessageFormat(message, locale, formats);
      for (const [index, n] of COUNTS.entries()) {
        const who = ["she", "he", "constructor", undefined, null, true][index % 6];
        const data = { n, who, at, name: "Ada", off: false, 0: "zero", имя: "Ия" };
        const ours = engine.render(message, data, { locale, timeZone, tags });
        expect(ours).toBe(theirs.format({ ...data, ...tags }));
      }
    }
  });
});

it("classes and writes counts as Intl does, in every language", () => {
  const letters = [..."abcdefghijklmnopqrstuvwxyz"];
  const locales = Intl.PluralRules.supportedLocalesOf(
    letters.flatMap((a) => letters.map((b) => a + b)),
  );
  const forms = ["zero", "one", "two", "few", "many", "other"].map((form) => `${form} {${form} #}`);
  const counts = [1, 2, 3, 11, 21, 80, 800].flatMap((n) => [
    n,
    n + 1e3,
    n + 1e5,
    n + 7e9,
    n * 1e3,
    n * 1e6,
  ]);
  for (const [name, type] of [
    ["plural", "cardinal"],
    ["selectordinal", "ordinal"],
  ] as const) {
    const template = engine.compile(`{n, ${name}, ${forms.join(" ")}}`);
    for (const locale of locales) {
      const rules = new Intl.PluralRules(locale, { type });
      const format = new Intl.NumberFormat([locale, "en"]);
      expect(counts.map((n) => template.render({ n }, { locale }))).toEqual(
        counts.map((n) => `${rules.select(n)} ${format.format(n)}`),
      );
    }
  }
});

describe("errors", () => {
  it.each([
    ["Hi\n{name", 'Expected "}"', 2, 1],
    ["a {} b", "Expected a name", 1, 3],
    ["{n, plural, one {a}}", 'The case "other" is missing', 1, 20],
    ["{n, plural, one {a} one {b} other {c}}", "given twice", 1, 21],
    ["{n, money}", "Expected number, date", 1, 5],
    ["a <b>c", "never closed", 1, 3],
    ['<a href="x">b</a>', "no attributes", 1, 1],
    ["x {n, number, precent}", "Did you mean percent?", 1, 3],
    ["{at, date, dd/MM}", "Unknown date style", 1, 1],
    ["{n, number, currency}", "Currency code is required", 1, 1],
    ["{at, date, ::QQQ}", "cannot be used", 1, 1],
  ])("%j is refused when it is compiled", (source, words, line, column) => {
    const [problem] = engine.check(source);
    expect(problem).toMatchObject({ code: "syntax", line, column });
    expect(problem.message).toContain(words);
  });

  it("names a missing or unfit value, and its place", () => {
    const nested = "{n, plural, other {# {nmae}}}";
    expect(failure(nested, { n: 1, name: "" })).toMatchObject({ code: "missing", column: 22 });
    expect(failure("{who, select, other {x}}").code).toBe("missing");
    expect(failure(nested, { n: "many" }).reason).toBe("Expected a number");
    expect(failure("{at, date}", { at: "2031-04-31" }).reason).toMatch(/^Expected a Date/);
  });

  it.each([
    ["{n, select, other {".repeat(150) + "}}".repeat(150)],
    ["<b>".repeat(19_000)],
    ["{n}".repeat(30_000)],
    [Array.from({ length: 200 }, (_, n) => `{n, number, ::scale/${n + 1}}`).join("")],
  ])("bounds a hostile message (%#)", (source) => {
    expect(failure(source, { n: 1 }).code).toBe("limit");
  });
});

it("writes dates in the render's zone, and a calendar day as it is", () => {
  const write = (value, zone) =>
    engine.render("{at, date, ::MMMdHHmm}", { at: value }, { timeZone: zone });
  expect(write(at, "Asia/Tokyo")).toBe("Mar 8, 23:30");
  expect(write("2031-03-08T14:30Z", "+05:30")).toBe("Mar 8, 20:00");
  expect(write("2031-03-08", "America/Denver")).toBe("Mar 8, 00:00");
});

it("escapes values once, and the author's text never", () => {
  const escaping = engine.extend({ escape: escapeHtml });
  const tags = { b: (text) => `<b>${text}</b>` };
  const text = escaping.render("It''s <b>{v} '<'i></b>", { v: "<b>{v}" }, { tags });
  expect(text).toBe("It's <b>&lt;b&gt;{v} <i></b>");
});

it("has variables and parts, and may leave tags alone", () => {
  const template = engine.compile("{at} <b>{n, plural, other {# {name}}}</b>");
  expect(template.variables).toEqual(["at", "n", "name"]);
  expect(template.parts({ at, n: 2, name: "x" })).toEqual([at, " ", "2", " ", "x"]);
  const plain = createEngine({ syntax: icuSyntax({ ignoreTag: true }) });
  expect(plain.render('<a href="{url}">', { url: "/" })).toBe('<a href="/">');
});

describe("in a catalog", () => {
  const check = (translations) =>
    createCatalog({ engine, messages: translations })
      .check()
      .map(({ message }) => message);

  it("takes an ARB file as it is", () => {
    const en = {
      "@@locale": "en",
      "@@x-tool": "any",
      hello: "Hello {name}",
      "@hello": {
        description: "A greeting",
        placeholders: { name: { type: "String", example: 1 } },
      },
      "@gone": {},
      "@mention": "Mention",
    };
    const catalog = createCatalog({ engine, messages: { en, de: { hello: "Hallo {name}" } } });
    expect(catalog.t("hello", { name: "Ada" })).toBe("Hello Ada");
    expect(catalog.check().map(({ key }) => key)).toEqual(["@mention"]);
  });

  it.each([
    ["ru", "{n, plural, one {} other {}}", ['The plural forms lack "many", "few"']],
    ["en", "{n, plural, =1 {} other {}}", []],
    ["en", "{n, plural, offset:1 =1 {} other {}}", ['The plural forms lack "one"']],
    ["en", "{n, plural, offset:1 =2 {} other {}}", []],
    ["en", "<b>{n, selectordinal, one {} other {}}</b>", ['The plural forms lack "two", "few"']],
    ["ja", "{n, plural, eins {} other {}}", ['"eins" is no plural form, and is never used']],
  ])("checks the forms of %s %s", (locale, a, reasons) => {
    expect(check({ [locale]: { a } })).toEqual(reasons.map((reason) => `${locale}/a: ${reason}`));
  });

  it("compares tags", () => {
    expect(check({ en: { a: "<link>x</link>" }, de: { a: "<lnk>x</lnk>" } })).toEqual([
      'de/a: The tags differ from en/a: it lacks "link" and adds "lnk"',
    ]);
  });
});
