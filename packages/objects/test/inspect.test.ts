import { createEngine } from "@infill/core";
import { checkObject, compileObject } from "@infill/objects";
import { describe, expect, it } from "vitest";

const summary = (problems) => problems.map(({ code, path }) => `${code} ${path.at(-1)}`);

it("lists the data paths of values, keys and blocks, but no alias", () => {
  const template = compileObject({
    "{{ key }}": "{{ a.b }} {{ c as d }} {{ d }}",
    list: { "{{#each m.all as m}}": ["{{ m.name }}", "{{ $.m.id }}", "{{ a.b as e }}"] },
    "{{#if on}}": { after: "{{ m }} {{ d.x }} {{ e }}" },
  });
  expect(template.variables).toEqual(["key", "a.b", "c", "m.all", "m.id", "on", "m", "e"]);
});

describe("a check", () => {
  it("finds every problem at once, in order", () => {
    const template = { a: "{{ x", "{{ y }}": ["{{ 1 | no }}"], "{{#each}}": { b: "{{ no() }}" } };
    expect(summary(checkObject(template))).toEqual([
      "syntax a",
      "unknown-filter 0",
      "syntax {{#each}}",
      "unknown-transformer b",
    ]);
  });

  it("holds a loop's body against each item, and tells each problem once", () => {
    const template = compileObject({
      "{{#each all as m}}": { a: "{{ m.emial }}", b: "{{ m.id }}" },
    });
    const problems = template.check({ data: { all: [{ email: 1, id: 1 }, { email: 2 }] } });
    expect(summary(problems)).toEqual(["missing a", "missing b"]);
    expect(problems[0].suggestion).toBe("m.email");
  });

  it("asks for no data in a block that will not be filled, or may not be", () => {
    const body = { a: "{{ gone }}" };
    const template = [
      { "{{#if no}}": body },
      { "{{#each none}}": body },
      { "{{#if yes | raw}}": body },
    ];
    expect(checkObject(template, { data: { none: [], yes: 1 } })).toEqual([]);
    expect(summary(checkObject({ "{{#if yes}}": body }, { data: { yes: 1 } }))).toEqual([
      "missing a",
    ]);
  });

  it("asks for a list only in a loop that will be reached", () => {
    const template = { "{{#each all as x}}": { "{{#if x.length}}": { "{{#each x}}": 1 } } };
    expect(checkObject(template, { data: { all: [[1], 2] } })).toEqual([]);
    expect(summary(checkObject(template, { data: { all: ["text"] } }))).toEqual([
      "plugin {{#each x}}",
    ]);
  });

  it("runs no plugin, and trusts one that remembers", () => {
    const transformers = { list: () => expect.unreachable() };
    const template = { "{{#each list() as x}}": { a: "{{ x.y }}", b: "{{ hero }}" } };
    const check = (more) => {
      const engine = createEngine({ plugins: [{ name: "test", transformers, ...more }] });
      return summary(checkObject(template, { engine, data: {} }));
    };
    expect(check({})).toEqual(["missing b"]);
    expect(check({ remembers: true })).toEqual([]);
  });

  it("stops after a thousand problems", () => {
    const problems = checkObject(Array(5000).fill("{{"));
    expect([problems.length, problems.at(-1).code]).toEqual([1001, "limit"]);
  });
});
