import { createEngine, nativeSyntax } from "@infill/core";
import { text } from "@infill/filters";
import { grammar, madlibs } from "@infill/grammar";
import { random } from "@infill/random";
import { assertCases, assertPlugin } from "@infill/testing";
import { describe, expect, it } from "vitest";
import { textsOf } from "./texts.js";

const build = (rules, options) =>
  createEngine({ plugins: [grammar(rules), random(), text()], ...options });

describe("rules", () => {
  it("call each other", () => {
    const engine = build({ animal: ["owl", "{{ size() }} cat"], size: ["big", "small"] });
    expect(textsOf(engine, "{{ animal() }}")).toEqual(["big cat", "owl", "small cat"]);
  });

  it("follow weights", () => {
    const engine = build({ n: [{ text: "a", weight: 3 }, { text: "b", weight: 0 }, "c"] });
    const letters = engine.render('{{ n({ times: 4000, separator: "" }) }}', {}, { seed: 1 });
    expect(letters).toMatch(/^[ac]{4000}$/);
    expect(letters.replaceAll("c", "").length / 4000).toBeCloseTo(0.75, 1.4);
  });

  it("remember picks for the whole render, and read data", () => {
    const engine = build({ name: ["Ada", "Bo"], hero: "{{ h ?? name() as h }}", hi: "{{ word }}" });
    const source = "{{ hero() }} {{ hero() }} {{ h }} {{ hi() }}";
    expect(textsOf(engine, source, { word: "{{ x }}" })).toEqual([
      "Ada Ada Ada {{ x }}",
      "Bo Bo Bo {{ x }}",
    ]);
    expect(engine.check(source, { data: {} })).toEqual([]);
  });

  it("are escaped once", () => {
    const engine = build(
      { a: "&{{ b() }}", b: "&" },
      { escape: (s) => s.replaceAll("&", "&amp;") },
    );
    expect(engine.render("{{ a() }}")).toBe("&amp;&amp;");
  });

  it("are compiled anew for a derived engine, in its syntax or their own", () => {
    expect(build({ a: "{{ x }}" }).extend({ missing: "empty" }).render("[{{ a() }}]")).toBe("[]");
    const plugins = [grammar({ a: "<x>" }), grammar({ b: "{{ x }}" }, { syntax: nativeSyntax() })];
    expect(createEngine({ plugins, delimiters: ["<", ">"] }).render("<a()><b()>", { x: 1 })).toBe(
      "11",
    );
  });

  it("may have any name that a template can call", () => {
    const rules = JSON.parse('{ "__proto__": "a", "constructor": 7, "зверь.big-one": true }');
    const source = "{{ __proto__() }}{{ constructor() }}{{ зверь.big-one() }}";
    expect(build(rules).render(source)).toBe("a7true");
  });
});

describe("the options of a call", () => {
  const engine = build({
    x: "x",
    name: ["Ada", "Bo", "Cy"],
    size: ["big", "Small", "tiny"],
    animal: ["bear", "seal", "“tiger”"],
    beast: ["{{ size() | lower }} one", "yak"],
  });

  it("repeat, and are checked", () =>
    assertCases(engine, [
      { template: "{{ x({ times: 3 }) }}", expected: "x x x" },
      {
        template: '{{ x({ times: "3", separator: ", ", last: " and " }) }}',
        expected: "x, x and x",
      },
      { template: '{{ x({ times: 1, last: "!" }) }}[{{ x({ times: 0 }) }}]', expected: "x[]" },
      { template: "{{ x({ times: 1e9 }) }}", error: "limit" },
      { template: "{{ x({ times: -1 }) }}", error: "plugin", message: "whole number" },
      { template: "{{ x({ time: 2 }) }}", error: "plugin", message: "Did you mean times?" },
      { template: "{{ x(3) }}", error: "plugin", message: "{ times: 3 }" },
      {
        template: "{{ name({ times: 4, unique: true }) }}",
        error: "plugin",
        message: '"name" is exhausted',
      },
    ]));

  it("never repeat an earlier pick", () => {
    const texts = textsOf(engine, "{{ name() }} {{ name({ times: 2, unique: true }) }}");
    expect(texts).toHaveLength(6);
    for (const text of texts) expect(text.split(" ").sort()).toEqual(["Ada", "Bo", "Cy"]);
  });

  it("alliterate with the previous pick or a text, through leading rules", () => {
    expect(textsOf(engine, "{{ size() }} {{ animal({ alliterate: true }) }}")).toEqual([
      "Small seal",
      "big bear",
      "tiny “tiger”",
    ]);
    expect(textsOf(engine, '{{ beast({ alliterate: "Sue" }) }}')).toEqual(["small one"]);
    expect(textsOf(engine, '{{ animal({ alliterate: "Zed" }) }}')).toHaveLength(3);
    expect(textsOf(engine, '{{ beast({ alliterate: "b" }) }}{{ animal() }}')).toHaveLength(3);
  });
});

describe("conditions", () => {
  const sound = [
    { text: "purrs", when: { pet: "cat" } },
    { text: "howls", when: { pet: ["dog", "wolf"], "sky.moon": true } },
  ];

  it("follow earlier picks and data, and fall back to entries without any", () => {
    const engine = build({ pet: ["cat", "dog", "eel"], sound: [...sound, "waits"] });
    const source = "{{ pet() as pet }} {{ sound() }}";
    expect(textsOf(engine, source, { sky: { moon: true } })).toEqual([
      "cat purrs",
      "dog howls",
      "eel waits",
    ]);
    expect(textsOf(engine, source)).toEqual(["cat purrs", "dog waits", "eel waits"]);
  });

  it("name the rule and the names when nothing fits", () => {
    expect(() => build({ sound }).render("{{ sound() }}", { pet: "secret" })).toThrow(
      'No entry of the rule "sound" fits "pet" and "sky.moon"',
    );
  });
});

describe("a bad grammar", () => {
  it.each([
    [
      { a: ["x", "{{ sise() }}"], size: "s" },
      'a[1]:1:1: {{ sise() }}: Unknown transformer "sise". Did you mean size?',
    ],
    [{ a: ["x", { text: "{{ b() }}", weight: 0 }] }, 'Unknown transformer "b"'],
    [{ a: "{{ x" }, "a:1:"],
    [["a"], "an object of rules"],
    [{ a: [] }, "a: A rule needs an entry"],
    [{ a: { b: "c" } }, "a: A rule must be text or a list"],
    [{ a: [null] }, "a[0]: An entry must be"],
    [{ a: [{ text: "x", wieght: 2 }] }, "Did you mean weight?"],
    [{ a: [{ weight: 2 }] }, '"text"'],
    [{ a: [{ text: "x", weight: -1 }] }, '"weight" must be'],
    [{ a: [{ text: "x", when: "pet" }] }, '"when" must'],
    [{ a: [{ text: "x", when: { "b) | upper ?? (c": 1 } }] }, "not a name or a path"],
    [{ "two words": "x" }, "A rule's name"],
    [{ $schema: "x" }, "A rule's name"],
  ])("%j is reported when the engine is built", (rules, message) => {
    expect(() => build(rules)).toThrow(message);
  });

  it("is named in errors", () => {
    expect(() => grammar({ a: [[]] }, { name: "zoo.yaml" })).toThrow("zoo.yaml: a[0]: ");
  });
});

describe("madlibs", () => {
  it.each(["noun", "adjective"])("has hundreds of words for %s", (rule) => {
    const source = `{{ ${rule}({ times: 350, unique: true }) }}`;
    const words = createEngine({ plugins: [madlibs()] }).render(source);
    expect(words).toMatch(/^[a-z ]+$/);
    expect(new Set(words.split(" ")).size).toBe(350);
  });

  it("takes other lists, as plain words, and serves a grammar", () => {
    const words = madlibs({ nouns: ["{{ x }}", "yak"], adjectives: ["young"] });
    const rules = grammar({ thing: "{{ noun() }}" });
    const engine = createEngine({ plugins: [rules, words] });
    expect(textsOf(engine, "{{ thing() }}")).toEqual(["yak", "{{ x }}"]);
    expect(textsOf(engine, "{{ adjective() }} {{ thing({ alliterate: true }) }}")).toEqual([
      "young yak",
    ]);
    expect(() => madlibs({ nouns: [] })).toThrow('"nouns" must be a list');
  });
});

it("follows the rules for plugins", () =>
  assertPlugin(
    () => [grammar({ list: ["{{ noun() as n }}", "{{ list() }} {{ list() }}"] }), madlibs()],
    [
      {
        template:
          "{{ list() }} {{ n }} {{ adjective({ times: 3, unique: true, alliterate: true }) }}",
      },
    ],
  ));
