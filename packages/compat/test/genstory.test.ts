import {
  applyModifiers,
  defaultModifiers,
  defaultTextGenerator,
  exampleRules,
  extractGrammarToken,
  extractGrammarTokens,
  extractToken,
  extractTokens,
  newTextGenerator,
  Rules,
  Story,
  TextConfig,
  TextGenerator,
} from "@infill/compat/genstory";
import { describe, expect, it, onTestFinished } from "vitest";
import { crash, failure, fuzz } from "./ported.js";

/** A random source that walks through each pool: 0, 1, 2… */
function inTurn(from = 0) {
  let turn = from;
  return { intn: (n) => turn++ % n };
}
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

describe("stories", () => {
  const expansions = { n: ["a", "b", "c"], c: ["red", "blue"], hat: ["[c] hat"], none: [] };
  const story = (start) => new Rules({ expansions, start }).newStory(inTurn());

  it.each([
    ["[n] [n]", "a a"],
    ["[x/n] [y/n] [x] [n]", "a b a c"],
    ["[x/n] [x/nowhere]", "a a"],
    ["[n/c] [n] [h/n]", "red red b"],
    ["[x/n/more:upper:a/b] [x]", "A a"],
    ["[x/hat:upper] [y/hat]", "BLUE HAT blue hat"],
    ["<[none]>", "<>"],
    ["] [n:Upper: upper::nope:constructor:raw] [", "] a ["],
  ])("expand %j", (start, expected) => {
    expect(story(start).expand()).toBe(expected);
  });

  it.each(["[]", "[[n]]", "[ n]", "[x] [x/n]", "[constructor]"])("refuse %j", (start) => {
    expect(() => story(start).expand()).toThrow(failure("missing", { column: 1 }));
  });

  it("name the label whose entry is at fault", () => {
    const rules = new Rules({ expansions: { pet: ["a [colur] cat"], colour: [] }, start: "[pet]" });
    const fields = { template: "[pet]", column: 3, suggestion: "colour" };
    expect(() => rules.newStory().expand()).toThrow(failure("missing", fields));
  });

  it("keep raw entries for as long as they last", () => {
    const told = story("[x/hat:upper]");
    expect([told.expand(), told.expand(), told.expandRule("[c]")]).toEqual([
      "BLUE HAT",
      "BLUE HAT",
      "blue",
    ]);
    expect(told.assigned).toEqual({ "[x]": "[c] hat", "[c]": "blue" });
    expect(told.expandToken(extractGrammarToken("[y/hat:upper]"))).toBe("[c] hat");
  });

  it("take preset labels, and Maps", () => {
    const told = new Story({ expansions: new Map([["n", ["a"]]]), start: "[x/n][y/n][n]" });
    told.assigned = new Map([["[x]", "1"]]);
    told.assigned["[y]"] = "2";
    expect(told.expand()).toBe("12a");
  });

  it("repeat with a seed, and differ without", () => {
    const tell = (seed) => exampleRules.newStory(seed).expand();
    expect(times(20, tell)).toEqual(times(20, tell));
    expect(new Set(times(20, tell)).size).toBeGreaterThan(10);
    expect(new Set(times(20, () => tell())).size).toBeGreaterThan(1);
  });

  it("end a loop, and a doubling, in a limit error", () => {
    const loop = new Rules({ expansions: { a: ["[a]"] }, start: "[a]" });
    expect(() => loop.newStory().expand()).toThrow(failure("limit", { template: "[a]" }));
    const levels = times(40, (i) => [`${i}`, [`[${i + 1}][${i + 1}]`]]);
    const bomb = new Rules({ expansions: new Map([...levels, ["40", [""]]]), start: "[0]" });
    expect(() => bomb.newStory().expand()).toThrow(failure("limit"));
  });

  it.each([
    [() => new Rules({ Start: "" }), "Did you mean start?"],
    [() => new Rules({ expansions: [] }), '"expansions" must be an object or a Map'],
    [() => new Story({ expansions: { a: "text" } }).expandRule("[a]"), "must be an array"],
    [() => exampleRules.newStory({}), "Expected a seed"],
    [() => exampleRules.newStory(() => 1).expand(), "out of range"],
  ])("refuse a wrong set-up: %#", (run, message) => {
    expect(run).toThrow(message);
  });
});

describe("texts", () => {
  const tokenPools = { "[x]": ["ash", "birch", "cedar"], "[a/b]": ["[x]"] };
  const make = (options, provided, from = 0) =>
    new TextGenerator(inTurn(from)).generate(provided, { tokenPools, ...options });
  /** The templates that can be chosen. */
  const fitting = (options, provided) => [
    ...new Set(times(6, (i) => make(options, provided, i).template)),
  ];

  it("use provided values once each, then draw afresh", () => {
    const provided = ["oak", "elm"].map((replacement) => ({ token: "[x]", replacement }));
    const template = "[x] [x:upper] [x] [x]";
    expect(make({ templates: [template] }, provided)).toEqual({
      text: "Oak ELM birch cedar",
      template,
      tokens: ["oak", "elm", "birch", "cedar"].map((replacement) => ({
        token: "[x]",
        replacement,
      })),
    });
  });

  it("take provided values by name, and never expand a value", () => {
    const templates = ["- [p] [x] [x] [a/b] <[unknown]>"];
    expect(make({ templates }, { "[p]": "[x]", "[x]": ["", "z"] }).text).toBe("- [x]  z [x] <>");
  });

  it("drop the templates whose listed tokens lack values", () => {
    const templates = ["[x]", "[x][x]", "[bare]", "plain"];
    const tokenIsMandatory = new Map([["[x]", true]]);
    const listed = { templates, tokens: ["[x]", "[bare]"] };
    expect(fitting({ templates, tokenIsMandatory })).toEqual(templates);
    expect(fitting(listed)).toEqual(["[x]", "[x][x]", "plain"]);
    expect(fitting({ ...listed, tokenIsMandatory }, { "[x]": "a" })).toEqual(["[x]", "plain"]);
  });

  it("can insist on a place for each provided value", () => {
    const options = { templates: ["[x]", "[x:a][x]", "[x][x][x]"], useAllProvided: true };
    expect(fitting(options, { "[x]": ["a", "b"] })).toEqual(["[x:a][x]", "[x][x][x]"]);
    expect(() => make(options, { "[y]": "a" })).toThrow(failure("missing"));
  });

  it("can be titles", () => {
    expect(make({ templates: ["the [x]'s far-off HQ"], title: true }).text).toBe(
      "The Birch's Far-Off HQ",
    );
  });

  it("can alliterate, by the whole first letter before modifiers", () => {
    const pools = { "[x]": ["", "ясень", "юкка", "elm"] };
    const options = { tokenPools: pools, templates: ["[p:quote] [x] [x]"], useAlliteration: true };
    const texts = (word) => new Set(times(4, (i) => make(options, { "[p]": word }, i).text));
    expect(texts("Южная")).toEqual(new Set(["'Южная' юкка юкка"]));
    expect(texts("zero").size).toBe(4);
  });

  it("take modifiers, which replace built-in ones", () => {
    const modifiers = { twice: (text) => text + text, upper: (text) => `${text}!` };
    expect(make({ templates: ["[x:twice:upper:quote]"], modifiers }).text).toBe("'birchbirch!'");
  });

  it("let a modifier's error through", () => {
    expect(() => make({ templates: ["[x:crash]"], modifiers: { crash } })).toThrow(RangeError);
  });

  it("repeat with a seed, the choice of template included", () => {
    const config = new TextConfig({ tokenPools, templates: ["[x] [x]", "[x]!", "[x]?"] });
    const batch = (generator) => times(12, () => generator.generate(null, config).text);
    const generator = newTextGenerator(7);
    const first = batch(generator);
    expect(new Set(first).size).toBeGreaterThan(3);
    expect(batch(new TextGenerator(8))).not.toEqual(first);
    generator.seed(7);
    expect(batch(generator)).toEqual(first);
    defaultTextGenerator.seed(7);
    expect(times(12, () => config.generate().text)).toEqual(first);
  });

  it("pass seeds and draws on to a custom source", () => {
    let last = 0;
    const generator = new TextGenerator({ intn: () => last, seed: (seed) => (last = seed) });
    generator.seed(4);
    expect(generator.intn(9)).toBe(4);
  });

  it("come from each of the original's methods", () => {
    const config = new TextConfig({ tokenPools: { "[x]": ["a"] } });
    config.templates = ["own [x]"];
    const generator = new TextGenerator(Math.random);
    const results = [
      config.generateAndGiveMeTheTemplate([]),
      generator.generateAndGiveMeTheTemplate([], config),
      generator.generateFromConfig([], config, null),
      config.generateWithTemplate([], "other [x]"),
      generator.generateButUseThisTemplate([], config, "other [x]"),
      generator.generateFromConfig([], config, ["other [x]"]),
    ];
    expect(results.map(({ text }) => text).join()).toBe(
      "Own a,Own a,Own a,Other a,Other a,Other a",
    );
  });

  it("can be searched by token", () => {
    const config = new TextConfig({ templates: ["[a] [b:upper]", "[a]", "[b]"] });
    expect(config.getTemplatesWithTokens(["[a]", "[b]"])).toEqual(["[a] [b:upper]"]);
  });

  it("refuse a wrong set-up", () => {
    expect(() => make({ templates: ["x"] }, ["oak"])).toThrow(failure("config"));
    expect(() => make({ templates: ["x"], modifiers: { a: 1 } })).toThrow(failure("config"));
    expect(() => make({ templates: [1] })).toThrow(failure("config"));
    expect(() => new TextConfig({ Title: true })).toThrow(
      failure("config", { suggestion: "title" }),
    );
  });
});

describe("modifiers", () => {
  it.each([
    ["title", "o'er the mcCoy farm", "O'er The McCoy Farm"],
    ["capitalize", "élan vital", "Élan vital"],
    ["capitalize", "'tis", "'tis"],
    ["upper", "straße", "STRAßE"],
    ["lower", "ÉCU", "écu"],
    ["quote", "it's", "'it's'"],
    ["doublequote", 'a "b"', '"a "b""'],
    ["a", "heir", "an heir"],
    ["a", "yew", "a yew"],
    ["nounplural", "wolf", "wolves"],
    ["past", "swim", "swam"],
    ["past", "stamp", "stamped"],
    ["presentsingular", "march", "marches"],
    ["presentparticiple", "dig", "digging"],
    ["adjective", "Iceland", "Icelandic"],
    ["trimvowels", "Valeria", "Valer"],
    ["trimvowels", "zoo", "zoo"],
  ])("%s of %s", (name, text, expected) => {
    expect(applyModifiers(text, [name])).toBe(expected);
    expect([text].map(defaultModifiers[name])).toEqual([expected]);
  });

  it("are thirteen, and take the shortest texts", () => {
    expect(Object.keys(defaultModifiers)).toHaveLength(13);
    for (const modifier of Object.values(defaultModifiers)) {
      expect(modifier("")).toMatch(/^["']*$/);
      expect(modifier("y")).toMatch(/y|ie/i);
    }
  });

  it("apply from left to right, and unknown ones are skipped", () => {
    expect(applyModifiers("owl", ["a", "toString", "title", "quote"])).toBe("'An Owl'");
  });

  it("can be added to", () => {
    onTestFinished(() => void delete defaultModifiers.shout);
    defaultModifiers.shout = (text) => `${text}!`;
    expect(new Story({ expansions: { a: ["go"] } }).expandRule("[a:shout]")).toBe("go!");
  });
});

describe("extraction", () => {
  const plain = { token: "[a/b]", fullToken: "[a/b:x:]", modifiers: ["x", ""], start: 0, end: 8 };

  it("gives names, modifiers and offsets", () => {
    expect(extractToken("[a/b:x:]")).toEqual(plain);
    expect(extractTokens("é [a/b:x:] [")).toEqual([{ ...plain, start: 2, end: 10 }]);
    expect(() => extractToken("a")).toThrow(failure("syntax"));
  });

  it("tells labels from pools in a grammar", () => {
    expect(extractGrammarTokens("[a/b:x:][c]")).toEqual([
      { ...plain, token: "[a]", pool: "b" },
      { token: "[c]", pool: "c", fullToken: "[c]", modifiers: [], start: 8, end: 11 },
    ]);
  });
});

it("survives any template", () => {
  const pieces = [
    ..."[]/: y",
    "[y",
    "[y",
    "]",
    ...Object.keys(defaultModifiers).map((m) => `:${m}`),
  ];
  fuzz(pieces, (start) => new Story({ expansions: { y: ["y", "", start] }, start }, 1).expand());
  const config = new TextConfig({ tokenPools: { "[y]": ["y", ""] }, useAlliteration: true });
  fuzz(pieces, (text) => new TextGenerator(1).generateFromConfig([], config, [text]).text);
});
