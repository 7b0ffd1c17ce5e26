import { chance } from "@infill/chance";
import { createEngine } from "@infill/core";
import { expect, it } from "vitest";

const engine = createEngine({ plugins: [chance()] });

it.each([
  ["bool({ likelihood: x })", 100],
  ["normal({ mean: x })", 100],
  ["floating({ min: 0, max: 9, fixed: x })", 1],
  ["natural({ min: 1, max: 2, exclude: [x] })", 1],
  ["guid({ version: x })", 4],
  ["phone({ formatted: x })", false],
  ["date({ string: x })", false],
])("reads text in %s as %j", (call, x) => {
  const template = engine.compile(`{{ chance.${call} }}`);
  for (const seed of [1, 2, 3]) {
    expect(template.render({ x: `${x}` }, { seed })).toBe(template.render({ x }, { seed }));
  }
});

it("refuses other text where a number belongs", () => {
  expect(() => engine.render('{{ chance.integer({ max: "ten" }) }}')).toThrow("Expected a number");
});

it.each([
  ["minAge: 18, maxAge: 18, month: 11", "2006-12-01", "2006-12-31"],
  ["minAge: 18, maxAge: 18, month: 0", "2007-01-01", "2007-01-31"],
  ["minAge: 18, maxAge: 18, day: 31", "2006-07-31", "2007-05-31"],
  ["minAge: 18, maxAge: 18, year: 2007", "2007-01-01", "2007-06-15"],
  ["maxAge: 3, month: 1, day: 29", "2024-02-29", "2024-02-29"],
  ['type: "child", month: 11', "2012-12-01", "2024-12-31"],
])("keeps the age of birthday({ %s })", (options, first, last) => {
  const template = engine.compile(`{{ chance.birthday({ ${options} }) }}`);
  for (let seed = 0; seed < 100; seed++) {
    const day = template.render({}, { seed, now: "2025-06-15T12:00Z" }).slice(0, 10);
    expect([day, first, last].sort()[1]).toBe(day);
  }
});

it("refuses a birthday that no one of that age has", () => {
  expect(() => engine.render("{{ chance.birthday({ maxAge: 18, year: 1950 }) }}")).toThrow(
    "No birthday",
  );
});
