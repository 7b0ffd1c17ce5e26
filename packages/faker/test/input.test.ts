import { allFakers } from "@faker-js/faker";
import { createEngine } from "@infill/core";
import { faker } from "@infill/faker";
import { expect, it } from "vitest";

const engine = createEngine({ plugins: [faker()] });

it.each([
  ["number.int(x)", 5],
  ["number.float(x)", 2.5],
  ["number.hex(x)", 15],
  ["number.romanNumeral(x)", 9],
  ["number.int({ min: x, max: 2000 })", 1999],
  ["number.float({ max: 9, multipleOf: x })", 0.25],
  ["number.float({ fractionDigits: x })", 2],
  ["datatype.boolean(x)", 1],
  ["helpers.rangeToNumber(x)", 4],
  ["date.past({ years: x })", 3],
  ["date.soon({ days: x })", 3],
  ["finance.amount({ dec: x })", 0],
  ["location.nearbyGPSCoordinate({ origin: [x, x] })", 40],
  ["date.month({ abbreviated: x })", false],
  ["location.streetAddress(x)", true],
])("reads text in %s as %j", (call, x) => {
  const template = engine.compile(`{{ faker.${call} }}`);
  for (const seed of [1, 2, 3]) {
    expect(template.render({ x: `${x}` }, { seed })).toBe(template.render({ x }, { seed }));
  }
});

it.each(['number.int("five")', 'number.int({ max: "" })', 'date.past({ years: "a few" })'])(
  "refuses %s",
  (call) => expect(() => engine.render(`{{ faker.${call} }}`)).toThrow("Expected a number"),
);

it("leaves data, and the digits of a BigInt, as they are", () => {
  expect(engine.render('{{ faker.helpers.objectValue({ width: "wide" }) }}')).toBe("wide");
  const n = "123456789012345678901";
  expect(engine.render("{{ faker.number.bigInt({ min: n, max: n }) }}", { n })).toBe(n);
});

it.each(
  Object.entries({
    ...{ "zh-HK": "zh_TW", "zh-MO": "zh_TW", "zh-Hant": "zh_TW", "zh-Hans-TW": "zh_CN" },
    ...{ "zh-SG": "zh_CN", no: "nb_NO", "no-NO": "nb_NO", "es-419": "es_MX", "es-AR": "es" },
    ...{ "pt-AO": "pt_PT", pt: "pt_BR", ku: "ku_kmr_latin", ckb: "ku_ckb", sr: "sr_RS_latin" },
    ...{ "en-NZ": "en", "en-Latn-AU": "en_AU", kk: "en", be: "en", ca: "en" },
  }),
)("takes the locale %s for %s", (locale, name) => {
  const source =
    "{{ faker.person.fullName() }} {{ faker.location.city() }} {{ faker.phone.number() }}";
  const exact = createEngine({ plugins: [faker({ locale: allFakers[name] })] });
  expect(engine.render(source, {}, { seed: 1, locale })).toBe(
    exact.render(source, {}, { seed: 1 }),
  );
});
