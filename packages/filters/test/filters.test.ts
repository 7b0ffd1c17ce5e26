import { execFileSync } from "node:child_process";
import { createEngine, InfillError } from "@infill/core";
import { escapeShell, escapes, intl, lists, matcher, text } from "@infill/filters";
import { assertCases, assertPlugin } from "@infill/testing";
import fc from "fast-check";
import { expect, it } from "vitest";
import rows from "./fixtures/cases.json";

const plugins = () => [text(), lists(), intl(), escapes()];
const engine = createEngine({ plugins: plugins() });
const runs = { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 500) };

const cases = rows.map(([filter, value, result]) => ({
  template: `{{ value | ${filter} }}`,
  data: { value },
  ...(result.error ? { error: "plugin", message: result.error } : { expected: result }),
}));

it("gives the stated results", () => assertCases(engine, cases));

it("keeps the rules for plugins", () => assertPlugin(plugins, cases));

it("follows the locale", () => {
  const apples =
    "{{ 0 | forms({ one: '# один', few: '# два', many: '# пять', other: '# часть' }) }}";
  const rows = [
    ["tr", "{{ 0 | upper }} {{ 0 | title }}", "izmir", "İZMİR İzmir"],
    ["sv", "{{ 0 | sort | join }}", ["ö", "z"], "z, ö"],
    ["de", "{{ 0 | currency('EUR') }}", 1234.5, "1.234,50\u00a0€"],
    ["ru", apples, 21, "21 один"],
    ["ru", apples, 112, "112 пять"],
    ["ru", apples, 1.5, "1,5 часть"],
    ["ru", `${apples}`.replaceAll("# ", ""), 10n ** 20n + 2n, "два"],
    ["zxx", "{{ 0 | formatNumber }}", 1234.5, "1,234.5"],
  ];
  return assertCases(
    engine,
    rows.map(([locale, template, value, expected]) => ({
      template,
      data: [value],
      options: { locale },
      expected,
    })),
  );
});

it("says why map finds nothing, if the items seem to have the key", () => {
  const render = (item) => () => engine.render("{{ l | map('size') }}", { l: [null, item] });
  expect(render({ sise: 1 })).toThrow("Did you mean sise?");
  expect(render(new Set())).toThrow("withGetters");
  expect(render(Promise.resolve({ size: 1 }))).toThrow("promises");
});

it("quotes no value in an error", () => {
  for (const filter of plugins().flatMap((plugin) => Object.keys(plugin.filters))) {
    for (const args of ["", "(s)", "({ style: s })"]) {
      try {
        engine.render(`{{ s | ${filter}${args} }}`, { s: "hunter2" });
      } catch (error) {
        expect(error.message).not.toContain("hunter2");
      }
    }
  }
});

it("cuts long text where Intl.Segmenter does", () => {
  const unit = fc.constantFrom("a", "\u0301", "🇳", "👩", "\u200d", "🏽", "\r", "\n", "ᄀ", "ᅡ", "я");
  const texts = fc.string({ unit, minLength: 200, maxLength: 600 });
  const property = fc.property(texts, fc.nat(600), (s, n) => {
    const graphemes = [...new Intl.Segmenter("en").segment(s)].map((part) => part.segment);
    expect(engine.render("{{ s | truncate(n, '') }}", { s, n })).toBe(
      graphemes.slice(0, n).join(""),
    );
  });
  fc.assert(property, { ...runs, numRuns: runs.numRuns / 5 });
});

it("writes Base64 as Node does", () => {
  const property = fc.property(fc.string({ unit: "binary" }), fc.nat(900), (unit, times) => {
    const s = unit.repeat(times);
    expect(engine.render("{{ s | base64 }}", { s })).toBe(Buffer.from(s).toString("base64"));
  });
  fc.assert(property, { ...runs, numRuns: runs.numRuns / 5 });
});

it("reads any printf format, or says what it expected", () => {
  const formats = fc.string({ unit: fc.constantFrom(..."%%%sdfxegb.019-+ '$😀") });
  const values = fc.oneof(fc.double(), fc.bigInt(), fc.string());
  const property = fc.property(formats, values, (format, value) => {
    try {
      engine.render("{{ value | printf(format) }}", { format, value });
    } catch (error) {
      expect(error).toBeInstanceOf(InfillError);
      expect(error.message).toMatch(/Expected|Too much|Too many|decimal/);
    }
  });
  fc.assert(property, runs);
});

it("indents JSON as JSON.stringify does", () => {
  const property = fc.property(fc.array(fc.jsonValue()), (value) => {
    expect(engine.render("{{ value | json(2) }}", { value })).toBe(JSON.stringify(value, null, 2));
  });
  fc.assert(property, runs);
});

it("makes one word for the real shell", () => {
  const unit = fc.constantFrom(..."'\"\\$`!*?~#;&|<>(){} \n\t-=é");
  const words = fc.sample(fc.string({ unit }), { seed: 1, numRuns: 300 });
  const script = `printf '%s\\0' ${words.map(escapeShell).join(" ")}`;
  expect(execFileSync("sh", ["-c", script]).toString().split("\0")).toEqual([...words, ""]);
});

it("builds matchers that are ordered, immutable and stateless", () => {
  const base = matcher().case(/(a)(x)?/g, (all, a, x) => `${all}${a}${x ?? "-"}`);
  const more = base.case(/./, () => "other");
  const matching = createEngine({ plugins: [{ name: "m", filters: { base, more } }] });
  const source = "{{ 0 | more }} {{ 0 | more }} {{ 1 | more }} {{ 1 | base }}";
  expect(matching.render(source, ["a", "b"])).toBe("aa- aa- other b");
});
