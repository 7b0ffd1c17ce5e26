import { Replaceable } from "@infill/compat/replaceable";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { failure, RUNS, textsOf } from "./ported.js";

const { parse } = Replaceable;

describe("the lookup", () => {
  it("grows with addLookup and starts over with setLookup", () => {
    const line = new Replaceable("{from} to {to}").addLookup("from", "Oban");
    expect(`${line}`).toBe("Oban to {to}");
    expect(String(line.addLookup("to", "Mull"))).toBe("Oban to Mull");
    expect(line.setLookup({ to: "Coll" }).toString()).toBe("{from} to Coll");
  });

  it("may be a Map or an array", () => {
    expect(parse("{a}{1}", new Map().set("a", "x").set(1, "y"))).toBe("xy");
    expect(parse("{1}{0}{length}", ["x", "y"])).toBe("yx{length}");
  });

  it("prints as PHP does, and takes undefined as absent", () => {
    const values = { a: 0, b: true, c: false, d: null, e: 2.5, f: undefined, "": "empty" };
    expect(parse("{a}|{b}|{c}|{d}|{e}|{f}|{}", values)).toBe("0|1|||2.5|{f}|empty");
  });

  it("refuses a collection as a value, and what is no lookup", () => {
    expect(() => parse("{a}", { a: [1] })).toThrow('"a" is a collection');
    expect(() => parse("{a}", null)).toThrow(failure("config"));
    expect(() => new Replaceable(undefined)).toThrow(failure("config"));
  });

  it("has only its own keys", () => {
    const heir = Object.create({ secret: "s" });
    expect(parse("{secret}{constructor}", heir)).toBe("{secret}{constructor}");
    expect(parse("{__proto__}", JSON.parse('{"__proto__":"x"}'))).toBe("x");
  });
});

describe("formats", () => {
  it.each([
    ["$$++key++", "$$pears $pear", "Xs $pear"],
    ["++key++", "a pear", "a X"],
    ["{{ ++key++ }}", "{{ pear }} {{pear}}", "X {{pear}}"],
    [undefined, '{{pear}} {"n":{pear}} {pear', '{X} {"n":X} {pear'],
    [(key) => `<${key.toUpperCase()}>`, "<PEAR> <pear>", "X <pear>"],
    [() => "^++key++^", "^pear^", "X"],
  ])("%s", (format, template, expected) => {
    expect(parse(template, { pear: "X" }, format)).toBe(expected);
  });

  it("may differ from key to key", () => {
    const format = (key) => (key === "id" ? ":id" : `[${key}]`);
    expect(parse(":id [id] [tag]", { id: 1, tag: 2 }, format)).toBe("1 [id] 2");
  });

  it("put a key in as it is, and pass over an empty token", () => {
    expect(parse("{$&}", { "$&": "x" })).toBe("x");
    expect(parse("ab", { "": "x" }, "++key++")).toBe("ab");
  });

  it.each(["{key}", 7, () => undefined])("cannot be %s", (format) => {
    expect(() => parse("{a}", { a: 1 }, format)).toThrow(failure("config"));
  });
});

describe("matching", () => {
  it("lets the longest key win, in either order", () => {
    expect(parse("@id @idx @idy", { id: 1, idx: 2 }, "@++key++")).toBe("1 2 1y");
    expect(parse("@id @idx @idy", { idx: 2, id: 1 }, "@++key++")).toBe("1 2 1y");
  });

  it("never scans a value", () => {
    expect(parse("{a} {b}", { a: "{b}", b: "{a}" })).toBe("{b} {a}");
  });

  it("agrees with a regular expression that tries longer keys first", () => {
    const keys = fc.array(textsOf([..."abc"], 5).filter(Boolean), { minLength: 1 });
    const property = fc.property(textsOf([..."abc"], 40), keys, (text, words) => {
      const pattern = new RegExp(words.toSorted((a, b) => b.length - a.length).join("|"), "g");
      const lookup = new Map(words.map((word) => [word, `<${word}>`]));
      expect(parse(text, lookup, "++key++")).toBe(text.replace(pattern, "<$&>"));
    });
    fc.assert(property, RUNS);
  });

  it("keeps to the limits", () => {
    expect(() => parse("{a}".repeat(100), { a: "x".repeat(2 ** 20) })).toThrow(failure("limit"));
  });
});

describe("identifyTokens", () => {
  const names = (text, format) => new Replaceable(text, format).identifyTokens(false);

  it("wants white space or an edge on both sides, unless told otherwise", () => {
    const text = new Replaceable("{a} {b}\n{c}, x{d} {a}");
    expect(text.identifyTokens()).toEqual(["a", "b", "a"]);
    expect(text.identifyTokens(false)).toEqual(["a", "b", "c", "d", "a"]);
  });

  it("sees ASCII words only", () => {
    expect(names("{a.b} {c-d} {é} {} {E_1}")).toEqual(["E_1"]);
  });

  it.each([
    ["^++key++;", "^a; ^b", ["a"]],
    ["\\++key++\\", "\\a\\", ["a"]],
    [":++key++", "/:a/:b", ["a", "b"]],
    ["++key++!", "so go! now", ["go"]],
    ["__++key++__", "x__a__ __b", ["a"]],
    ["<++key++></++key++>", "<a></a> <b></c>", ["a"]],
    [(key) => `<${key.toUpperCase()}>`, "<TOWN>", ["TOWN"]],
  ])("follows the format %s", (format, text, expected) => {
    expect(names(text, format)).toEqual(expected);
  });

  it.each([() => "fixed", "++key++_++key++"])("says when %s hides the name", (format) => {
    expect(() => names("a_a", format)).toThrow(failure("config"));
  });
});
