import { createRequire } from "node:module";
import { compile, InfillError, render } from "@infill/core";
import { describe, expect, it } from "vitest";
import { engine, errorOf } from "./support.js";

describe("a place", () => {
  it.each(["\n", "\r\n", "\r"])("is counted in lines that end in %j", (end) => {
    const source = `one${end}${end}  {{ nmae }}`;
    const error = errorOf(() => compile(source, { name: "a.txt" }).render({ name: 1 }));
    const start = source.indexOf("{{");
    expect(error).toMatchObject({ name: "InfillError", code: "missing", template: "a.txt" });
    expect(error).toMatchObject({ line: 3, column: 3, start, end: source.length });
    expect(error.message).toBe('a.txt:3:3: {{ nmae }}: "nmae" is missing. Did you mean name?');
  });
});

describe("a suggestion", () => {
  const data = { name: 1, user: { email: "x", port: undefined, sort: 1 }, "Order No": 1 };
  it.each([
    ["{{ nmae }}", "missing", "name"],
    ["{{ NAME }}", "missing", "name"],
    ["{{ user.emial | upper }}", "missing", "user.email"],
    ["{{ name as hero }}{{ hreo }}", "missing", "hero"],
    ["{{ OrderNo }}", "missing", '$["Order No"]'],
    ["{{ now }}", "missing", "now()"],
    ["{{ user.port }}", "missing", undefined],
    ["{{ zebra }}", "missing", undefined],
    ["{{ Order No }}", "syntax", '$["Order No"]'],
    ["{{Номер заказа}}", "syntax", '$["Номер заказа"]'],
    ["{{ Order No | upper }}", "syntax", '$["Order No"]'],
    ["{{ Price (USD) }}", "syntax", '$["Price (USD)"]'],
    ["{{ Order# }}", "syntax", '$["Order#"]'],
    ["{{ a + b }}", "syntax", undefined],
    ["{{ name | }}", "syntax", undefined],
    ["{{ name | uper }}", "unknown-filter", "upper"],
    ["{{ name | uppercase }}", "unknown-filter", "upper"],
    ["{{ shop.ecko() }}", "unknown-transformer", "shop.echo"],
  ])("for %s", (source, code, suggestion) => {
    const error = errorOf(() => engine.render(source, data));
    expect([error.code, error.suggestion]).toEqual([code, suggestion]);
  });
});

it.each(
  ["#if a", "/if", ":a", "! note", "> part", "", "a b", "a.", "a[", "a | ", "a ??", "a ? b", "'a"]
    .concat(["f(a", "a as", "a + b", "a ? 1 : b ? 2 : 3", "{ a }", "[1,,]"])
    .map((body) => `x {{ ${body} }}`)
    .concat(["x {{", "x {{ a }", "x {{ a {{ b }}"]),
)("%s is a syntax error", (source) => {
  expect(errorOf(() => compile(source))).toMatchObject({ code: "syntax", line: 1, column: 3 });
});

it.each([
  ["#if a", "no blocks"],
  ["/each", "no blocks"],
  ["a || 1", "written ??"],
  ["a ? b | upper : c", "in parentheses"],
  ["a?.b", "a dot alone"],
  ["a | truncate: 5", "in parentheses"],
  ["a ?? “none”", "straight quotes"],
  ["na\u200bme", "invisible"],
  ["&nbsp;name", "markup"],
  ["na</b>me", "markup"],
  ['n > 1 ? "s" : ""', "eq, gt and lt"],
  ["n == 1", "eq, gt and lt"],
  ["n + 1", "no arithmetic"],
])("explains the slip in {{ %s }}", (body, advice) => {
  const error = errorOf(() => compile(`{{ ${body} }}`));
  expect(error.reason).toContain(advice);
  expect(error.suggestion).toBeUndefined();
});

it("is one class to instanceof, whichever copy of the core throws", () => {
  const required = createRequire(import.meta.url)("../dist/index.cjs");
  class Mine extends InfillError {}
  const error = new required.InfillError("limit", "Too much");
  expect(
    [error, new Mine("plugin", "No"), new Error(), null].map((it) => it instanceof InfillError),
  ).toEqual([true, true, false, false]);
  expect([error, new Mine("plugin", "No")].map((it) => it instanceof Mine)).toEqual([false, true]);
});

it("fails on unknown names at compile time, even in a branch never taken", () => {
  expect(errorOf(() => engine.compile("{{ true ? 1 : nope() }}")).code).toBe("unknown-transformer");
});

it("does not list the indexes of a buffer in search of a suggestion", () => {
  expect(errorOf(() => render("{{ b.lenght }}", { b: new Uint8Array(2e7) })).suggestion).toBe(
    "b.length",
  );
});

it("blames the plugin, and keeps the cause", () => {
  const error = errorOf(() => engine.render(" {{ fail() }}"));
  expect(error).toMatchObject({ code: "plugin", plugin: "kit", column: 2 });
  expect(error.cause).toBeInstanceOf(RangeError);
});

it.each(["{{ a[secret] }}", "{{ secret.x }}", "{{ a[secret].b }}", "{{ secret | wrap(no) }}"])(
  "%s quotes no value",
  (source) => {
    const error = errorOf(() => engine.render(source, { a: { hunter: 1 }, secret: "hunter2" }));
    expect(error.message + JSON.stringify(error)).not.toContain("hunter");
  },
);

it.each([undefined, null, 5, {}, new Uint8Array(1)])("refuses %o as a source", (source) => {
  expect(errorOf(() => render(source, {})).code).toBe("config");
});

describe("check", () => {
  const codesOf = (source, options) => engine.check(source, options).map((error) => error.code);

  it("lists every problem in order, and runs no plugin", () => {
    const source = "{{ a b }}\n{{ nmae | uper }}\n{{ nope() }} {{ fail() }}";
    const problems = engine.check(source, { data: { name: 1 } });
    expect(problems.map(({ code, line }) => `${line} ${code}`)).toEqual([
      "1 syntax",
      "2 unknown-filter",
      "2 missing",
      "3 unknown-transformer",
    ]);
  });

  it("looks for missing values only with data, and only if they are errors", () => {
    expect(codesOf("{{ a }}")).toEqual([]);
    expect(engine.extend({ missing: "empty" }).check("{{ a }}", { data: {} })).toEqual([]);
  });

  it("follows fallbacks, choices and names as a render would", () => {
    const data = { yes: true, user: { name: 1 } };
    expect(codesOf("{{ a ?? 1 }}{{ yes ? 1 : b }}{{ die() as d }}{{ d.x }}", { data })).toEqual([]);
    expect(codesOf("{{ a ?? b }}{{ yes ? c : 1 }}{{ user as u }}{{ u.x }}", { data })).toHaveLength(
      3,
    );
    expect(codesOf("{{ i.x }}{{ m.y }}", { data, remembered: ["i", ["m", {}]] })).toHaveLength(1);
  });

  it("stops after a thousand", () => {
    expect(codesOf("{{}}".repeat(5000)).slice(999)).toEqual(["syntax", "limit"]);
  });
});
