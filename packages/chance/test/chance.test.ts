import { chance } from "@infill/chance";
import { createEngine } from "@infill/core";
import { assertCases, assertPlugin } from "@infill/testing";
import { describe, expect, it } from "vitest";

const engine = createEngine({ plugins: [chance()] });

/** The distinct values of a call under 300 seeds, in order. */
function values(call, now = "2025-06-15T12:00Z") {
  const template = engine.compile(`{{ chance.${call} }}`);
  const texts = Array.from({ length: 300 }, (_, seed) => template.render({}, { seed, now }));
  return [...new Set(texts)].sort();
}

describe("generators", () => {
  it("all give a value, but for those that need arguments", () => {
    const names = Object.keys(chance().transformers);
    expect(names.length).toBeGreaterThan(145);
    const special = /pick|shuffle|weighted|rpg|fileWithContent|falsy/;
    for (const name of names.filter((name) => !special.test(name))) {
      expect(engine.render(`{{ ${name}() }}`, {}, { seed: 1 }), name).not.toBe("");
    }
  });

  it.each(["mixin", "set", "get", "n", "unique", "template", "random", "constructor", "VERSION"])(
    "do not include %s",
    (name) => expect(engine.check(`{{ chance.${name}() }}`)[0].code).toBe("unknown-transformer"),
  );

  it("take arguments and give fields", () =>
    assertCases(engine, [
      { template: '{{ chance.integer({ min: "4", max: "4" }) }}', expected: "4" },
      { template: "{{ chance.currency().code.length }}", expected: "3" },
      { template: '{{ chance.pickone(["New York"]) }}', expected: "New York" },
      { template: '{{ chance.weighted(["a", "b"], [0, "1"]) }}', expected: "b" },
      { template: '{{ chance.rpg("3d1", { sum: true }) }}', expected: "3" },
      { template: '{{ chance.md5("a") }}', expected: "0cc175b9c0f1b6a831c399e269772661" },
      {
        template: "{{ chance.euro({ min: 1234.5, max: 1234.5 }) }}",
        options: { locale: "de" },
        expected: "1.234,5€",
      },
      { template: '{{ chance.rpg("1e9d6") }}', error: "limit" },
      { template: "{{ chance.string({ min: 1e9, max: 1e9 }) }}", error: "limit" },
      {
        template: "{{ chance.prime({ min: 24, max: 28 }) }}",
        error: "plugin",
        message: "No prime",
      },
      { template: '{{ chance.cc({ type: "secret" }) }}', error: "plugin", message: "not one that" },
    ]));

  it("draw primes, and falsy values that JSON can hold", () => {
    expect(values("prime({ min: 1000000, max: 1000040 })")).toEqual([
      "1000003",
      "1000033",
      "1000037",
      "1000039",
    ]);
    expect(values("falsy()")).toEqual(["", "0", "false"]);
  });

  it("leave the data as it is, though Chance sorts, trims and fills in what it is given", () =>
    assertPlugin(chance, [
      { template: "{{ chance.natural(o) }}", data: { o: { max: 9, exclude: [3, 1] } } },
      { template: "{{ chance.weighted(a, b, true) }}", data: { a: [1, 2], b: [1, 1] } },
      { template: "{{ chance.d6() }} {{ chance.name() }} {{ chance.birthday() }}" },
    ]));

  it("take no seed of their own", () => {
    expect(() => chance({ seed: 1 })).toThrow("no options");
  });
});

describe("dates", () => {
  it("follow Chance's options, in UTC", () => {
    const fields = "year: 2024, month: 1, day: 3, hour: 4, minute: 5, second: 6, millisecond: 7";
    expect(values(`date({ ${fields} })`)).toEqual(["2024-02-03T04:05:06.007Z"]);
    expect(values(`date({ ${fields}, string: true })`)).toEqual(["2/3/2024"]);
    expect(values(`date({ ${fields}, string: true, american: false })`)).toEqual(["3/2/2024"]);
    expect(values('hammertime({ min: "2020-01-01", max: "2020-01-01" })')).toEqual([
      "1577836800000",
    ]);
    const february = values("date({ year: 2023, month: 1, string: true })");
    expect(february).toHaveLength(28);
    expect(february.every((day) => day.startsWith("2/"))).toBe(true);
  });

  it.each([
    ["birthday()", "1959-06-15", "2007-06-16"],
    ['birthday({ type: "teen" })', "2005-06-15", "2012-06-16"],
    ["birthday({ minAge: 30, maxAge: 30 })", "1994-06-15", "1995-06-16"],
    ["birthday({ year: 1980 })", "1980", "1981"],
    ["year()", "2025", "2126"],
    ["exp_year()", "2025", "2036"],
  ])("%s stays in its range", (call, from, before) => {
    const all = values(call);
    expect(all.length).toBeGreaterThan(10);
    expect(all.filter((text) => text < from || text >= before)).toEqual([]);
  });

  it("give cards that have not expired", () => {
    const soon = values("exp()", "2025-10-01").filter((text) => text.endsWith("2025"));
    expect(soon).toEqual(["11/2025", "12/2025"]);
    expect(values("exp_year()", "2025-12-01")[0]).toBe("2026");
  });

  it("go into documents as in UTC", () => {
    const code =
      'cf({ first: "Ada", last: "Neri", gender: "Male", birthday: "1990-01-31T23:30Z" })';
    expect(values(code)[0]).toMatch(/^NREDAA90A31/);
    expect(values("mrz()")[0]).toMatch(/[MF]300615/);
  });
});
