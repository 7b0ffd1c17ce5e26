import { createEngine } from "@infill/core";
import { describe, expect, it } from "vitest";
import { engine, errorOf, kit } from "./support.js";

describe("missing", () => {
  it("keeps a token byte for byte, so that a second engine can fill it", () => {
    const source = "{{a}} {{  b.c |upper\n}} {{ a | wrap(m) }} {{ a ? m : 0 }}";
    const left = engine.extend({ missing: "keep" }).render(source, { a: 1 });
    expect(left).toBe("1 {{  b.c |upper\n}} {{ a | wrap(m) }} {{ a ? m : 0 }}");
    expect(engine.render(left, { a: 1, b: { c: "x" }, m: "*" })).toBe("1 X *1* *");
  });

  it("can be empty, or be asked of a function", async () => {
    expect(engine.extend({ missing: "empty" }).render("[{{ a.b }}]")).toBe("[]");
    expect(engine.extend({ missing: (token) => token.start }).render("..{{ a }}")).toBe("..2");
    const fetching = engine.extend({ missing: async () => "late" });
    expect(await fetching.renderAsync("{{ a }}")).toBe("late");
  });
});

describe("invalid: keep", () => {
  const prompts = engine.extend({ delimiters: ["{", "}"], invalid: "keep" });
  it.each([
    ['Reply as {"ok":true}. {q}', 'Reply as {"ok":true}. Q'],
    ['{"a": {"b": {q}}, "c": [{}]}', '{"a": {"b": Q}, "c": [{}]}'],
    ["{ it's {q} { {q}", "{ it's Q { Q"],
    ["a { color: red } {#x} {} {q", "a { color: red } {#x} {} {q"],
  ])("%s", (source, expected) => expect(prompts.render(source, { q: "Q" })).toBe(expected));

  it("still reports a missing value", () => {
    expect(errorOf(() => prompts.render("{nope}", {})).code).toBe("missing");
  });
});

describe("escape", () => {
  const escaping = engine.extend({ escape: (text) => `«${text}»`, missing: "keep" });
  it.each([
    ["a {{ a | upper }} {{ n }} {{ 'x' }}", "a «X» «[1]» «x»"],
    ["{{ a | raw }} {{ a | raw as b }} {{ b }}", "x x «x»"],
    ["{{ a | raw | upper }} {{ no ?? (a | raw) }} {{ no | raw ?? a }}", "«X» «x» «x»"],
    ["{{ no }}", "{{ no }}"],
  ])("%s", (source, expected) =>
    expect(escaping.render(source, { a: "x", n: [1] })).toBe(expected),
  );

  it("applies once to text that a plugin rendered", () => {
    const transformers = { nested: (_args, c) => c.render(c.engine.compile("<{{ a }}>")) };
    const nesting = escaping.extend({ plugins: [{ name: "nest", transformers }] });
    expect(nesting.render("{{ nested() }}", { a: "x" })).toBe("«<x>»");
  });

  it("places its failures", () => {
    const failing = engine.extend({ escape: (text) => decodeURI(text) });
    expect(errorOf(() => failing.render("\n{{ '%' }}"))).toMatchObject({ code: "plugin", line: 2 });
  });
});

describe("an engine", () => {
  it("is frozen, and extend leaves it alone", () => {
    const other = engine.extend({ missing: "empty", limits: { depth: 5 } });
    expect(Object.isFrozen(engine)).toBe(true);
    expect(engine.settings.missing).toBe("error");
    expect(other.settings.limits).toEqual({ ...engine.settings.limits, depth: 5 });
    expect(other.render("{{ 'a' | upper }}{{ no }}")).toBe("A");
  });

  it("flattens plugins, and sets each up once", () => {
    const seen = [];
    const built = createEngine({ plugins: [[[kit()]], { name: "b", setup: (e) => seen.push(e) }] });
    expect(built.plugins.map((plugin) => plugin.name)).toEqual(["kit", "b"]);
    expect(seen).toEqual([built]);
  });

  it("defaults to English and UTC, which a render may override", () => {
    const transformers = { where: (_args, { locale, timeZone }) => `${locale} ${timeZone}` };
    const plain = createEngine({ plugins: [{ name: "p", transformers }] });
    expect(plain.render("{{ where() }}")).toBe("en UTC");
    const options = { locale: "ru", timeZone: "Asia/Omsk" };
    expect(plain.render("{{ where() }}", {}, options)).toBe("ru Asia/Omsk");
  });

  it("renders rightly after its cache has filled", () => {
    for (let i = 0; i < 1200; i++)
      expect(engine.render(`${i % 700}{{ 0 }}`, "a")).toBe(`${i % 700}a`);
  });

  it.each([
    [{ plugins: [kit(), kit()] }, "defined twice"],
    [{ plugins: [kit] }, "call it"],
    [{ plugins: [{ name: "p", filters: { a: 1 } }] }, "not a function"],
    [{ mising: "keep" }, "Did you mean missing?"],
    [{ missing: "ignore" }, '"missing" must be'],
    [{ delimiters: ["", "}"] }, "non-blank"],
    [{ delimiters: ["{", "}"], syntax: engine.settings.syntax }, "cannot go with"],
    [{ limits: { steps: Number.NaN } }, "limits.steps"],
    [{ limits: { depth: 1e6 } }, "limits.depth"],
    [{ locale: "en_US" }, "language tag"],
    [{ timeZone: "Mars/Base" }, "time zone"],
  ])("refuses bad options (%#)", (options, message) => {
    const error = errorOf(() => createEngine(options));
    expect(error.code).toBe("config");
    expect(error.message).toContain(message);
  });
});

describe("a syntax", () => {
  const call = { type: "call", name: "own", args: [] };
  const syntax = {
    name: "at",
    transformers: { own: () => "mine" },
    parse: (source) =>
      [...source.matchAll(/@/g)].map(({ index }) => ({
        raw: "@",
        start: index,
        end: index + 1,
        expression: call,
      })),
  };

  it("keeps its own functions to its templates", () => {
    expect(engine.compile("a @", { syntax }).render()).toBe("a mine");
    expect(errorOf(() => engine.compile("{{ own() }}")).code).toBe("unknown-transformer");
  });
});

describe("a scope", () => {
  const [remember, recall] = ["{{ 1 as x }}", "{{ x }}"].map((source) => engine.compile(source));

  it("shares names among its templates, and `with` keeps its own", () => {
    const texts = engine.run(["-", "a"], undefined, (scope) => [
      scope.render(remember),
      scope.with({ x: "b" }).render(recall),
      scope.render(recall),
    ]);
    expect(texts).toEqual(["a", "b", "a"]);
  });

  it("completes a template of which some values are known", () => {
    const template = engine.compile("{{ a }} {{ b }}");
    const complete = (scope) => scope.complete(template, [undefined, "known"]);
    expect(engine.run({ a: 1 }, undefined, complete)).toBe("1 known");
  });
});
