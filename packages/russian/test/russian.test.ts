import { createEngine } from "@infill/core";
import { russian, russianPlural } from "@infill/russian";
import { assertCases, assertPlugin } from "@infill/testing";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import counts from "./fixtures/counts.json";
import names from "./fixtures/names.json";
import nouns from "./fixtures/nouns.json";

const engine = createEngine({ plugins: [russian()] });
const apply = (filter, value, options) =>
  engine.render(`{{ value | ${filter} }}`, { value }, options);
const fuzz = { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 300) };

const CASES = ["nominative", "genitive", "dative", "accusative", "instrumental", "prepositional"];

describe("ru.plural", () => {
  it("agrees with Intl, for numbers, text and BigInt", () => {
    const rules = new Intl.PluralRules("ru");
    const filter = 'ru.plural("one", "few", "many", "other")';
    for (let n = -125; n <= 1125; n++) {
      const forms = [n, `${n}`, BigInt(n), n + 0.5].map((value) => apply(filter, value));
      expect(forms).toEqual([n, n, n, n + 0.5].map((value) => rules.select(value)));
    }
  });

  it("works alone, and needs three forms", () =>
    assertCases(createEngine({ plugins: [russianPlural()] }), [
      { template: '{{ 1.5 | ru.plural("час", "часа", "часов") }}', expected: "часа" },
      { template: '{{ (1) | ru.plural("", "а", "ов") }}', expected: "" },
      { template: '{{ (1) | ru.plural("час", "часа") }}', error: "plugin", message: "1, 2 and 5" },
      { template: '{{ "" | ru.plural("а", "б", "в") }}', error: "plugin", message: "a number" },
    ]));
});

describe("ru.count", () => {
  it.each(Object.entries(counts))("declines %s", (_kind, rows) => {
    const counted = ([noun]) => [21, 3, 111].map((n) => apply(`ru.count("${noun}")`, n));
    const expected = ([one, few, many]) => [`21 ${one}`, `3 ${few}`, `111 ${many}`];
    expect(rows.map(counted)).toEqual(rows.map(expected));
  });

  it.each([
    [0, "0 часов"],
    [-1, "-1 час"],
    [1.5, "1,5 часа"],
    ["1,5", "1,5 часа"],
    ["5.0", "5,0 часа"],
    [" 22 ", "22 часа"],
    ["1\u00a0001", "1\u00a0001 час"],
    [1e-7, "0,0000001 часа"],
    [1e21, "1000000000000000000000 часов"],
    [10n ** 20n + 1n, "100000000000000000001 час"],
  ])("reads %s", (n, expected) => expect(apply('ru.count("час")', n)).toBe(expected));

  it("reads 1,500 only if the locale or the setting settles it", () => {
    const template = '{{ "1,500" | ru.count("час") }}';
    expect(() => engine.render(template)).toThrow(expect.objectContaining({ setting: "decimal" }));
    expect(engine.render(template, {}, { locale: "ru-RU" })).toBe("1,500 часа");
    expect(engine.extend({ decimal: "point" }).render(template)).toBe("1500 часов");
  });

  it.each([
    [1, "книга", "accusative", "1 книгу"],
    [2, "кот", "accusative", "2 котов"],
    [22, "кот", "accusative", "22 кота"],
    [2, "день", "genitive", "2 дней"],
    [5, "рабочий день", "dative", "5 рабочим дням"],
    [1000, "рубль", "instrumental", "1000 рублей"],
  ])("puts %s %s in the %s", (n, noun, to, expected) => {
    expect(apply(`ru.count("${noun}", { case: "${to}" })`, n)).toBe(expected);
  });
});

describe("ru.case", () => {
  it.each(Object.entries(nouns))("declines %s", (_kind, rows) => {
    expect(rows.map(([noun]) => CASES.map((to) => apply(`ru.case("${to}")`, noun)))).toEqual(rows);
  });

  it.each("кино кофе такси меню радио ателье Сочи МГУ кг руб. Google constructor".split(" "))(
    "leaves %s alone",
    (noun) => {
      expect(apply('ru.case("dative")', noun)).toBe(noun);
      expect(apply('ru.case("genitive", { plural: true })', noun)).toBe(noun);
    },
  );

  it.each([
    ['"nominative", { plural: true }', "копьё", "копья"],
    ['"instrumental", { plural: true }', "морское судно", "морскими судами"],
    ['"accusative", { plural: true }', "белый медведь", "белых медведей"],
    ['"accusative", { animate: true }', "робот", "робота"],
    ['"genitive", { gender: "feminine" }', "канифоль", "канифоли"],
    ['"genitive", { gender: "feminine" }', "мадам", "мадам"],
    ['"genitive", { gender: null }', "чай".normalize("NFD"), "чая"],
    ['"locative"', "лес", "лесу"],
  ])("takes (%s) for %s", (args, noun, expected) => {
    expect(apply(`ru.case(${args})`, noun)).toBe(expected);
  });
});

describe("ru.name", () => {
  it.each(Object.entries(names))("declines %s", (_kind, rows) => {
    const cases = ["nominative", "genitive", "instrumental"];
    expect(rows.map(([name]) => cases.map((to) => apply(`ru.name("${to}")`, name)))).toEqual(rows);
  });

  it.each([
    ["{}", "Шевчук", "Шевчуку"],
    ['{ gender: "feminine" }', "Шевчук", "Шевчук"],
    ['{ gender: "female" }', "Саша Шевчук", "Саше Шевчук"],
    ['{ gender: "male" }', "Щербина", "Щербине"],
    ['{ part: "last" }', "Марина", "Мариной"],
    ['{ part: "first" }', "Эльвина", "Эльвине"],
  ])("takes %s for %s", (options, name, expected) => {
    expect(apply(`ru.name("dative", ${options})`, name)).toBe(expected);
  });
});

it.each([
  [0, "", "ноль"],
  [-21, "", "минус двадцать один"],
  [21, '{ gender: "neuter" }', "двадцать одно"],
  [1_002_002, '"feminine"', "один миллион две тысячи две"],
  ["1,5", "", "одна целая пять десятых"],
  [-0.01, "", "минус ноль целых одна сотая"],
  ["2.00011", "", "две целых одиннадцать стотысячных"],
  [10n ** 30n + 1n, "", "один нониллион один"],
])("writes %s in words", (n, args, expected) => {
  expect(apply(`ru.words(${args})`, n)).toBe(expected);
});

it("says what is wrong with a call", () =>
  assertCases(
    engine,
    [
      ['"дом" | ru.case', "Expected a case: one of nominative"],
      ['"дом" | ru.case("genetive")', "Did you mean genitive?"],
      ['"дом" | ru.case("dative", { plurals: true })', "Did you mean plural?"],
      ['"дом" | ru.case("dative", { plural: "no" })', '"plural": true or false'],
      ['["дом"] | ru.case("dative")', "Expected text"],
      ['"Ия" | ru.name("dative", { gender: "ж" })', "Expected a gender"],
      ["(5) | ru.count", "Expected a noun"],
      ['(5) | ru.count("час", "часа", "часов")', "use ru.plural"],
      ["1e33 | ru.words", "at most 33 digits"],
    ].map(([call, message]) => ({ template: `{{ ${call} }}`, error: "plugin", message })),
  ));

describe.each([
  'ru.case("genitive")',
  'ru.case("instrumental", { plural: true })',
  'ru.case("genitive", { plural: true, gender: "neuter" })',
  'ru.name("dative")',
])("%s on any input", (filter) => {
  it("keeps blank text, spaces, and the rest of a long text", () => {
    expect([apply(filter, ""), apply(filter, " \n")]).toEqual(["", " \n"]);
    const tail = " and so on".repeat(100_000);
    expect(apply(filter, `\t кот${tail}\r\n`) === `\t ${apply(filter, "кот")}${tail}\r\n`).toBe(
      true,
    );
  });

  it("never fails on text, and never loses it", () => {
    const pieces = [..."аеёиоыяьйкнцшАЯ -.'x1😀", "ов", "ич", "мой", "на", "ая", "__proto__"];
    const text = fc.array(fc.constantFrom(...pieces), { maxLength: 8 }).map((it) => it.join(""));
    const holds = (value) => {
      const result = apply(filter, value);
      return !result.includes("undefined") && Boolean(result.trim()) === Boolean(value.trim());
    };
    fc.assert(fc.property(text, holds), fuzz);
  });
});

it("prints any finite number so that it reads back", () => {
  const readsBack = (n) => Number(apply('ru.count("кг")', n).slice(0, -3).replace(",", ".")) === n;
  fc.assert(fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), readsBack), fuzz);
});

it("keeps the rules for plugins", () =>
  assertPlugin(
    () => russian(),
    [
      { template: '{{ n | ru.count("яблоко") }}, {{ n | ru.words }}', data: { n: 5 } },
      { template: '{{ name | ru.name("dative") | ru.case("nominative") }}', data: { name: "Ия" } },
    ],
  ));

it.each([
  [5, "оставшийся день", "оставшихся дней"],
  [2, "оставшаяся минута", "оставшиеся минуты"],
  [5, "имеющееся место", "имеющихся мест"],
  [5, "учащийся", "учащихся"],
  [5, "леденец", "леденцов"],
  [5, "ларец", "ларцов"],
  [5, "танец", "танцев"],
  [5, "палец", "пальцев"],
  [5, "месяц", "месяцев"],
  [5, "немец", "немцев"],
  [2, "опухоль", "опухоли"],
  [2, "бутыль", "бутыли"],
  [5, "кв. метр", "кв. метров"],
  [5, "раб. день", "раб. дней"],
  [5, "куб воды", "кубов воды"],
])("counts %d of %s", (n, noun, expected) => {
  expect(apply(`ru.count("${noun}")`, n)).toBe(`${n} ${expected}`);
});

it.each(
  Object.entries({
    ...{ мэр: "мэра", хирург: "хирурга", космонавт: "космонавта", пингвин: "пингвина" },
    ...{ звонок: "звонок", домкрат: "домкрат", кондиционер: "кондиционер", Оренбург: "Оренбург" },
  }),
)("knows whether %s is alive", (noun, expected) => {
  expect(apply('ru.case("accusative")', noun)).toBe(expected);
});
