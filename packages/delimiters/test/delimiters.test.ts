import { createEngine, InfillError } from "@infill/core";
import * as delimiters from "@infill/delimiters";
import { assertCases } from "@infill/testing";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import pairs from "./fixtures/presets.json";

const { patternSyntax, prefixSyntax, ...presets } = delimiters;
const data = { a: 1, b_c: 2, user: { name: "Ada" }, имя: "Ия", list: [3] };

it("has every preset", () => expect(presets).toEqual(pairs));

it.each(Object.entries(presets))("%s works padded, bare and side by side", (_name, pair) => {
  const tokens = [" user.name ", "a", "b_c", "list[0]", "\n(no ?? a | raw) "];
  const template = `x ${tokens.map((body) => pair.join(body)).join("")} y`;
  expect(createEngine({ delimiters: pair }).render(template, data)).toBe("x Ada1231 y");
});

describe("prefixSyntax", () => {
  it.each(["@", ":", "$$"])("reads %s", (prefix) => {
    const rows = [
      ["Hi ~user.name. (~имя)", "Hi Ada. (Ия)"],
      ["/~a/~b_c-x~", "/1/2-x~"],
      ["~a~b_c", "12"],
      ["me~a.org 10~30 x~~a ~~a ~ a ~.a", "me~a.org 10~30 x~~a ~~a ~ a ~.a"],
    ].map((row) => row.map((text) => text.split("~").join(prefix)));
    return assertCases(createEngine({ syntax: prefixSyntax(prefix) }), [
      ...rows.map(([template, expected]) => ({ template, data, expected })),
      { template: `\n ${prefix}usr`, data, error: "missing", message: "2:2" },
      { template: `${prefix}constructor`, data, error: "missing" },
    ]);
  });

  it.each(["", " ", "a b", undefined])("refuses the prefix %j", (prefix) => {
    expect(() => prefixSyntax(prefix)).toThrow(InfillError);
  });
});

describe("patternSyntax", () => {
  it.each(["", "g", "y", "u"])("reads the first group that took part, with flags %j", (flags) => {
    const syntax = patternSyntax(new RegExp("<([^<>]*)>|\\$(\\w+)", flags));
    return assertCases(createEngine({ syntax }), [
      { template: "x < no ?? a > $b_c", data, expected: "x 1 2" },
      { template: "x <a b>", error: "syntax", message: "1:3" },
    ]);
  });

  it("passes over empty matches and, if asked, invalid ones", () => {
    const engine = createEngine({ syntax: patternSyntax(/(?:<(.*?)>)?/), invalid: "keep" });
    expect(engine.render("<a> </b>", data)).toBe("1 </b>");
  });

  it.each([/x/, "(x)"])("refuses %s", (pattern) => {
    expect(() => patternSyntax(pattern)).toThrow(InfillError);
  });
});

it("keeps any source whole when nothing is found, or throws an InfillError", () => {
  const unit = fc.constantFrom(..."$<>(.'_1 \né", "$$", "z", "\ud83d");
  const engines = [prefixSyntax("$"), prefixSyntax("$$"), patternSyntax(/<([^<>]*)>/)].map(
    (syntax) => createEngine({ syntax, missing: "keep" }),
  );
  const property = fc.property(
    fc.constantFrom(...engines),
    fc.string({ unit }),
    (engine, source) => {
      if (engine.check(source).length) {
        expect(() => engine.render(source)).toThrow(InfillError);
      } else if (engine.compile(source).tokens.every((token) => token.expression.type === "path")) {
        expect(engine.render(source)).toBe(source);
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 2000) });
});
