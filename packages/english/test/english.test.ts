import { createEngine, InfillError } from "@infill/core";
import { english } from "@infill/english";
import { assertCases, assertPlugin } from "@infill/testing";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import articles from "./fixtures/articles.json";
import nouns from "./fixtures/nouns.json";
import verbs from "./fixtures/verbs.json";
import words from "./fixtures/words.json";

const engine = createEngine({ plugins: [english()] });
const apply = (filter, word, options) => engine.render(`{{ word | ${filter} }}`, { word }, options);

const VERB_FORMS = ["past", "participle", "ing", "thirdPerson"];
const WORD_FILTERS = ["plural", "singular", "a", "adjective", "possessive", ...VERB_FORMS];

describe("words", () => {
  it.each(Object.entries(nouns))("turns nouns both ways: %s", (_kind, rows) => {
    expect(rows.map(([one, many]) => [apply("singular", many), apply("plural", one)])).toEqual(
      rows,
    );
  });

  it.each(Object.entries(nouns))("keeps a noun that has the number already: %s", (_kind, rows) => {
    expect(rows.map(([one, many]) => [apply("singular", one), apply("plural", many)])).toEqual(
      rows,
    );
  });

  it.each(Object.entries(verbs))("inflects verbs: %s", (_kind, rows) => {
    const forms = rows.map(([verb]) => [verb, ...VERB_FORMS.map((form) => apply(form, verb))]);
    expect(forms).toEqual(rows);
  });

  it.each(Object.entries(words))("%s", (filter, rows) => {
    expect(rows.map(([word]) => [word, apply(filter, word)])).toEqual(rows);
  });

  it.each(Object.entries(articles))("puts %s by sound", (article, phrases) => {
    expect(phrases.map((it) => apply("a", it))).toEqual(phrases.map((it) => `${article} ${it}`));
  });

  it("spells the British way in a British locale", () => {
    const british = (filter, word) => apply(filter, word, { locale: "en-GB" });
    expect(british("past", "travel")).toBe("travelled");
    expect(british("ing", "dial")).toBe("dialling");
    expect(british("past", "fail")).toBe("failed");
    expect(british("participle", "get")).toBe("got");
    expect([british("a", "herb"), apply("a", "herb")]).toEqual(["a herb", "an herb"]);
  });
});

describe("numbers", () => {
  it.each([
    [0, "0 children"],
    [1, "1 child"],
    [-1, "-1 child"],
    [1.5, "1.5 children"],
    [" 1 ", "1 child"],
    ["1.0", "1.0 children"],
    ["1,001", "1,001 children"],
    [1n, "1 child"],
  ])("counts %s", (count, expected) => expect(apply('count("child")', count)).toBe(expected));

  it("makes ordinals", () => {
    const numbers = [0, 1, 2, 3, 4, 11, 12, 13, 21, 111, -2, "102", 10n ** 21n + 3n];
    expect(numbers.map((number) => apply("ordinal", number)).join(" ")).toBe(
      "0th 1st 2nd 3rd 4th 11th 12th 13th 21st 111th -2nd 102nd 1000000000000000000003rd",
    );
  });

  it("takes two forms, and refuses what is no count", () =>
    assertCases(engine, [
      { template: '{{ (2) | count("cow", "kine") }}', expected: "2 kine" },
      { template: '{{ (1) | count("cow", "kine") }}', expected: "1 cow" },
      { template: '{{ "ox" | plural(1) }} {{ "ox" | plural("0") }}', expected: "ox oxen" },
      { template: "{{ (2) | count }}", error: "plugin", message: "Expected a noun" },
      { template: '{{ "two" | count("cow") }}', error: "plugin", message: "Expected a number" },
      { template: '{{ "ox" | plural("") }}', error: "plugin", message: "Expected a number" },
      { template: "{{ 1.5 | ordinal }}", error: "plugin", message: "Expected a whole number" },
    ]));
});

describe("overrides", () => {
  const overrides = {
    plural: { octopus: "octopodes", Kennedy: "Kennedys", "brother in arms": "comrades" },
    a: { sql: "a" },
    past: { dream: "dreamt" },
    adjective: { Gondor: "Gondorin" },
  };

  it("correct a word in any letter case, phrase and direction", () =>
    assertCases(createEngine({ plugins: [english({ overrides })] }), [
      { template: '{{ "Giant Octopus" | plural }}', expected: "Giant Octopodes" },
      { template: '{{ "OCTOPODES" | singular }}', expected: "OCTOPUS" },
      { template: '{{ "octopodes" | plural }}', expected: "octopodes" },
      { template: '{{ (2) | count("Kennedy") }}', expected: "2 Kennedys" },
      { template: '{{ "brother in arms" | plural }}', expected: "comrades" },
      { template: '{{ "SQL query" | a }}', expected: "a SQL query" },
      { template: '{{ "dream on" | past }}', expected: "dreamt on" },
      { template: '{{ "Gondor" | adjective }}', expected: "Gondorin" },
      { template: '{{ "constructor" | plural }}', expected: "constructors" },
    ]));

  it("belong to one plugin, and are copied", () => {
    const plural = { octopus: "octopodes" };
    const own = createEngine({ plugins: [english({ overrides: { plural } })] });
    plural.octopus = "octopi";
    expect(own.render('{{ "octopus" | plural }}')).toBe("octopodes");
    expect(apply("plural", "octopus")).toBe("octopuses");
  });

  it.each([
    [null, "Expected an object of options"],
    [{ override: {} }, "Did you mean overrides?"],
    [{ overrides: { octopus: "octopodes" } }, "by filter, then by word"],
    [{ overrides: { plurals: {} } }, "Did you mean plural?"],
    [{ overrides: { plural: { ox: 2 } } }, "overrides.plural.ox must be a word"],
    [{ overrides: { a: { herb: "the" } } }, '"a" or "an"'],
  ])("refuse %j", (options, message) => {
    expect(() => english(options)).toThrow(message);
    expect(() => english(options)).toThrow(expect.objectContaining({ code: "config" }));
  });
});

describe.each(WORD_FILTERS)("%s on any input", (filter) => {
  it("keeps blank text, and the spaces around a word", () => {
    expect([apply(filter, ""), apply(filter, " \n")]).toEqual(["", " \n"]);
    expect(apply(filter, "\t fish\r\n")).toBe(`\t ${apply(filter, "fish")}\r\n`);
  });

  it("changes only one end of a long text", () => {
    const middle = " fish ".repeat(200_000);
    const changed = apply(filter, "fish");
    const ends = [`${changed}${middle}fish`, `fish${middle}${changed}`];
    expect(ends.includes(apply(filter, `fish${middle}fish`))).toBe(true);
  });

  it("refuses a list", () => expect(() => apply(filter, ["cat"])).toThrow(InfillError));

  it("never fails on text, and never loses it", () => {
    const pieces = [..."aeiosyAIS8 -'.(<)&é😀я", "of", "men", "re", "ies", "__proto__"];
    const text = fc.array(fc.constantFrom(...pieces), { maxLength: 8 }).map((it) => it.join(""));
    const holds = (word) => {
      const result = apply(filter, word);
      return !result.includes("undefined") && Boolean(result.trim()) === Boolean(word.trim());
    };
    fc.assert(fc.property(text, holds), { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 300) });
  });
});

it("keeps the rules for plugins", () =>
  assertPlugin(
    () => english(),
    WORD_FILTERS.map((filter) => ({
      template: `{{ word | ${filter} }}`,
      data: { word: "Gondor" },
    })),
  ));

it.each([
  ...["day* left", "file* selected", "result* found", "hour* ago", "user* logged in"],
  ...["file* not yet sent", "new item* added to cart", "task* due today", "order* this week"],
  ...[
    "item* out of stock",
    "item* sold out",
    "day* before departure",
    "file* too large",
    "day* or so",
  ],
  ...["result* matching your search", "pattern matching rule*", "step by step guide*"],
  ...["out of office message*", "point of sale terminal*", "point* of sale", "all in one printer*"],
  ...["flower bed*", "news feed*", "garden shed*", "data set*", "2 year old*", "unread message*"],
])("finds the noun of %s", (marked) => {
  const [one, many] = [marked.replace("*", ""), marked.replace("*", "s")];
  expect([apply("plural", one), apply("singular", many)]).toEqual([many, one]);
});

it.each([
  ["kayak", "kayaked"],
  ["batik", "batiked"],
  ["trek", "trekked"],
  ["backup", "backuped"],
  ["cup", "cupped"],
  ["spec", "specced"],
])("spells the past of %s as %s", (verb, past) => expect(apply("past", verb)).toBe(past));
