import placeholder, { replace } from "@infill/compat/object-placeholder";
import { describe, expect, it } from "vitest";
import { failure, fuzz } from "./ported.js";

const data = {
  n: 7,
  s: "$&{{n}}",
  nil: null,
  sizes: ["S", "L"],
  hats: [{ id: 1 }, { id: 2 }],
  none: [],
  map: { "007": "a", 7: "b" },
};

describe("placeholder", () => {
  it.each([
    ["{{n}}", "7"],
    ["{{ hats[1].id }}{{hats.0}} {{s}} {{map.007}} {{}} {{n", '2{"id":1} $&{{n}} a {{}} {{n'],
    ["&{{n}}", 7],
    ["&{{n}} {{n}}", "&7 7"],
    [{ a: ["&{{ sizes }}", 1, null] }, { a: [["S", "L"], 1, null] }],
    [
      ["@{{ hats | hat }}", "&{{@.hat.id}}", ["{{n}}"]],
      [1, ["7"], 2, ["7"]],
    ],
    [
      ["@{{sizes}}", "{{@.current}}"],
      ["S", "L"],
    ],
    [
      ["@{{sizes|s}}", "@{{hats|h}}", "{{@.s}}{{@.h.id}}"],
      ["S1", "S2", "L1", "L2"],
    ],
    [
      ["@{{sizes}}", ["@{{hats}}", "{{@.current.id}}"], "{{@.current}}"],
      [["1", "2"], "S", ["1", "2"], "L"],
    ],
    [["@{{none}}", "{{no}}"], []],
    [
      ["first", "@{{sizes}}"],
      ["first", '@["S","L"]'],
    ],
  ])("fills %j", (template, expected) => {
    expect(placeholder(template, data)).toEqual(expected);
  });

  it.each([
    "{{n}}",
    "&{{n}}",
    "{{#each sizes as s}}",
    "#if",
    "\uFFFF#if always ",
    "#\uFFFF",
    "__proto__",
    "",
  ])("leaves the key %j alone", (key) => {
    expect(Object.entries(placeholder({ [key]: "{{n}}" }, data))).toEqual([[key, "7"]]);
  });

  it.each(["no", "nil", "hats.5.id", "toString", "n.constructor"])("throws for %s", (path) => {
    for (const template of [`{{${path}}}`, `&{{${path}}}`, [`@{{${path}}}`]]) {
      expect(() => placeholder(template, data)).toThrow(
        failure("missing", { reason: `"${path}" is missing` }),
      );
    }
  });

  it("throws for a loop over what is no array, and for null data", () => {
    expect(() => placeholder(["@{{n}}"], data, { error: false })).toThrow('"n" is not an array');
    expect(() => placeholder("{{n}}", null)).toThrow(failure("missing"));
  });

  it("ends runaway loops and circular templates in a limit error", () => {
    const ring = [];
    ring.push(ring);
    for (const template of [Array(15).fill("@{{digits}}"), Array(1e5).fill("@{{none}}"), ring]) {
      expect(() => placeholder(template, { digits: [..."0123456789"] })).toThrow(failure("limit"));
    }
  });

  it("survives any text", () => {
    const pieces = [
      "{{",
      "}}",
      "&",
      "@",
      "|",
      "sizes",
      ".",
      "[",
      "]",
      "0",
      " ",
      "#each",
      "\uFFFF",
      "items ",
    ];
    fuzz(pieces, (text) =>
      JSON.stringify(placeholder([text, { [text]: text }], data, { error: false })),
    );
  });
});

describe("options", () => {
  it("error: false keeps tags, and a header whose list is missing", () => {
    const template = ["@{{no|x}}", "{{ @.x }} {{n}}", "&{{nil}}"];
    expect(placeholder(template, data, { error: false })).toEqual([
      "@{{no|x}}",
      "{{ @.x }} 7",
      "&{{nil}}",
    ]);
  });

  it("an error function gives a value, or an error to throw", () => {
    const seen = [];
    const error = (unresolved) =>
      seen.push(unresolved) && { a: [1], b: new URIError() }[unresolved.path];
    expect(placeholder(["@{{a}}", "{{ a }}", "&{{a}}", "&{{nil}}"], data, { error })).toEqual([
      "[1]",
      [1],
      undefined,
    ]);
    expect(seen.at(-1)).toEqual({
      template: "&{{nil}}",
      data,
      value: null,
      path: "nil",
      error: failure("missing"),
    });
    expect(() => placeholder("{{b}}", data, { error })).toThrow(URIError);
  });

  it("clones by default, even around functions and cycles", () => {
    const value = {
      day: new Date(0),
      run: Math.abs,
      tags: new Set([[1]]),
      byId: new Map([[1, {}]]),
    };
    value.self = value;
    const copy = placeholder("&{{value}}", { value });
    expect(copy).toEqual(value);
    expect(copy.self).toBe(copy);
    for (const key of ["day", "tags", "byId"]) expect(copy[key]).not.toBe(value[key]);
    expect(placeholder("&{{value}}", { value }, { clone: false })).toBe(value);
    expect(placeholder(["&{{sizes}}", "&{{n}}"], data, { clone: (list) => list.length })).toEqual([
      2, 7,
    ]);
  });

  it("stringifies only what is not a string", () => {
    expect(placeholder("{{sizes}} {{map}}", data, { stringify: false })).toBe(
      "S,L [object Object]",
    );
    expect(placeholder("{{sizes.0}} {{n}}", data, { stringify: (value) => `<${value}>` })).toBe(
      "S <7>",
    );
    expect(placeholder("{{a}} {{b}}", { a: Number.NaN, b: new Date(0) })).toBe(
      'null "1970-01-01T00:00:00.000Z"',
    );
  });
});

describe("replace", () => {
  it("gathers arguments until it has a template and data", () => {
    const lenient = replace({ options: { error: false } })({ template: "{{a}}{{b}}" });
    expect([lenient({ data: { a: 1 } }), lenient({ data: { b: 2 } })]).toEqual([
      "1{{b}}",
      "{{a}}2",
    ]);
    expect(placeholder.replace).toBe(replace);
  });

  it.each([[{}], [null], ["text"], [[]], [{ other: 1 }]])("refuses %j", (argument) => {
    expect(() => replace(argument)).toThrow(TypeError);
  });
});
