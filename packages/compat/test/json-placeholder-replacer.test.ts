import { JsonPlaceholderReplacer } from "@infill/compat/json-placeholder-replacer";
import { describe, expect, it } from "vitest";
import { failure, fuzz } from "./ported.js";

const map = {
  n: 3,
  s: "10",
  nil: null,
  o: { k: [1], "x.y": 2 },
  "o.k": "flat",
  tag: "<<n>>$&",
  day: new Date(0),
  "a>b": 4,
};
const fill = (json, options) =>
  new JsonPlaceholderReplacer(options).addVariableMap(map).replace(json);

describe("JsonPlaceholderReplacer", () => {
  it.each([
    ["{{n}}", 3],
    ["<<s>>", "10"],
    ["{{nil:1}}", null],
    ["{{day}}", "1970-01-01T00:00:00.000Z"],
    ["{{n}}<<n>> {{nil}} {{o.k.0}} {{o.x.y}} {{o.k}}", "33 null 1 2 flat"],
    ["={{o}}", '={"k":[1],"x.y":2}'],
    [
      "{{ n }} {{no}} {{nil.x}} {{toString}} {{o.k[0]}} {{}} {{:1}} {{n",
      "{{ n }} {{no}} {{nil.x}} {{toString}} {{o.k[0]}} {{}} {{:1}} {{n",
    ],
    ["{{tag}}", "<<n>>$&"],
    ["{{no:5}}", 5],
    ["{{no:}}", ""],
    ["{{no:a:b}}", "a:b"],
    ["={{no:[1]}}", "=[1]"],
    ["{{no:{}}}", {}],
    ['{{no:{"a":{"b":1}}}}', { a: { b: 1 } }],
    ['{"a":{{no:1}}}', '{"a":1}'],
    ["{{no:<<n>>}}", 3],
    ["<<no:{{nil}}>>", null],
    ["{{no:<<none:true>>}}", true],
    ["{{no:<<none>>}}", "<<none>>"],
    ["{{no:a<<n>>b<<s>>}}", "a3b10"],
    ["cat << END {{n}} >> log", "cat << END 3 >> log"],
    ["{{<<s>>}}", "{{10}}"],
    ["{{x} {{n}}", "{{x} 3"],
    ["<<a>b>>", 4],
  ])("fills %s", (text, expected) => {
    expect(fill({ text })).toEqual({ text: expected });
  });

  it("fills in place, with copies, past cycles, and leaves keys alone", () => {
    const json = { "{{n}}": ["{{o}}", 1, null] };
    json.self = json;
    expect(fill(json)).toBe(json);
    expect(json["{{n}}"]).toEqual([map.o, 1, null]);
    expect(json["{{n}}"][0]).not.toBe(map.o);
    expect([fill(null), fill("{{n}}")]).toEqual([null, 3]);
  });

  it("asks the last map first, and sees later changes", () => {
    const late = { a: { x: 1 }, b: undefined };
    const replacer = new JsonPlaceholderReplacer()
      .addVariableMap('{"a":0,"b":0}')
      .addVariableMap(late);
    expect(replacer.replace(["{{a}}", "{{b}}"])).toEqual([{ x: 1 }, 0]);
    late.a.x = 2;
    expect(replacer.replace(["{{a}}"])).toEqual([{ x: 2 }]);
    expect(replacer.replaceWith(["{{a}}", "{{c}}"], { c: 1 })).toEqual(["{{a}}", 1]);
    expect(replacer.setVariableMap({ c: 2 }).replace(["{{a}}", "{{c}}"])).toEqual(["{{a}}", 2]);
  });

  it("takes delimiters, a separator and values that count as absent", () => {
    const delimiterTags = [
      { begin: "${", end: "}" },
      { begin: "%", end: "%" },
    ];
    expect(fill(["${n}", "%n%%s%", "{{n}}"], { delimiterTags })).toEqual([3, "310", "{{n}}"]);
    expect(fill(["{{no ?? a:b}}"], { defaultValueSeparator: " ?? " })).toEqual(["a:b"]);
    expect(fill(["{{nil:1}}", "{{n}}"], { nullishValues: [null, 3] })).toEqual([1, "{{n}}"]);
  });

  it("refuses bad options and maps", () => {
    expect(() => fill({}, { delimiterTags: [{ begin: "", end: "}" }] })).toThrow(failure("config"));
    expect(() => new JsonPlaceholderReplacer().addVariableMap(5)).toThrow(failure("config"));
    expect(() => new JsonPlaceholderReplacer().addVariableMap('{\n"a" 1}')).toThrow(
      "line 2, column 5",
    );
  });

  it("writes nothing if a value fails", () => {
    const ring = {};
    ring.ring = ring;
    const json = ["{{no:1}}", "{{ring}}"];
    expect(() => new JsonPlaceholderReplacer().replaceWith(json, ring)).toThrow(failure("limit"));
    expect(json).toEqual(["{{no:1}}", "{{ring}}"]);
  });

  it("survives any text, and leaves one without variables or defaults as it is", () => {
    const pieces = ["{{", "}}", "<<", ">>", "{", "}", ">", "x", "."];
    fuzz([...pieces, ":", "n", "o"], (text) => JSON.stringify(fill([text])));
    fuzz(pieces, (text) => (fill(text) === text ? text : undefined));
  });
});
