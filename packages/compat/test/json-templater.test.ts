import templater from "@infill/compat/json-templater";
import object from "@infill/compat/json-templater/object";
import string from "@infill/compat/json-templater/string";
import { describe, expect, it } from "vitest";
import { failure, fuzz } from "./ported.js";

describe("string", () => {
  it.each([
    [
      "{{pier}}/{{boat.name}}/{{crew.1}}/{{crew.length}}",
      { pier: 3, boat: { name: "Tern" }, crew: ["a", "b"] },
      "3/Tern/b/2",
    ],
    ["{{a}}", { a: 7 }, "7"],
    [
      "{{a}}{{b}}{{c}}{{ d }}{{s.length}}{{l[0]}}",
      { a: null, b: false, d: 1, s: "x", l: [1] },
      "{{a}}false{{c}}{{ d }}{{s.length}}{{l[0]}}",
    ],
    ["{{a.b}} {{c.d}}", { "a.b": 0, a: { b: 1 }, c: { d: 2 } }, "0 2"],
    ["{{a.b.c}}", { a: { b: 0 } }, "{{a.b.c}}"],
    ["{{first-name}} {{x:y/z}} {{é}}", { "first-name": "Ana", "x:y/z": 1, é: 2 }, "Ana 1 {{é}}"],
    ["at {{a}}!", { a: { x: [1] } }, 'at {"x":[1]}!'],
    ["{{a}} {{b}}", { a: "$&{{b}}", b: 1 }, "$&{{b}} 1"],
    [
      "{{x {{a}} {{{a}}} {{toString}} {{a.constructor}}",
      { a: 1 },
      "{{x 1 {1} {{toString}} {{a.constructor}}",
    ],
    ["{{a}}", undefined, "{{a}}"],
  ])("fills %s", (source, view, expected) => {
    expect(string(source, view)).toBe(expected);
  });

  it("gives an object itself for a lone tag", () => {
    const list = [1];
    expect(string("{{list}}", { list })).toBe(list);
  });

  it("refuses what is not text, and survives any text", () => {
    expect(() => string(5, {})).toThrow(failure("config"));
    fuzz(["{{", "}}", "{", "a", ".", "0", " ", "-"], (text) =>
      string(`>${text}`, { a: { a: [0] } }),
    );
  });
});

describe("object", () => {
  it("fills keys and values into a copy", () => {
    const day = new Date(0);
    const template = { "dock_{{n}}": { ships: ["{{n}}", "{{o}}", 1, null] }, "{{o}}": day };
    const before = structuredClone(template);
    expect(object(template, { n: 2, o: [1] })).toEqual({
      dock_2: { ships: ["2", [1], 1, null] },
      "[1]": day,
    });
    expect(template).toEqual(before);
    expect(templater).toEqual({ string, object });
  });

  it("hands strings and keys to a handler", () => {
    const seen = [];
    const handler = (value, view, key) => {
      seen.push([value, key]);
      return key === "secret" ? "***" : string(value, view);
    };
    expect(object({ secret: "{{a}}", list: ["{{a}}", 2] }, { a: 1 }, handler)).toEqual({
      secret: "***",
      list: ["1", 2],
    });
    expect(seen).toEqual([
      ["secret", null],
      ["{{a}}", "secret"],
      ["list", null],
      ["{{a}}", null],
    ]);
  });

  it("keeps a key that becomes __proto__ as data", () => {
    const result = object({ "{{k}}": { admin: true } }, { k: "__proto__" });
    expect(result.admin).toBeUndefined();
    expect(Object.keys(result)).toEqual(["__proto__"]);
  });

  it("ends a circular template in a limit error", () => {
    const ring = {};
    ring.next = ring;
    expect(() => object(ring, {})).toThrow(failure("limit"));
  });
});
