import { createEngine, InfillError } from "@infill/core";
import { checkObject, compileObject, renderObject } from "@infill/objects";
import fc from "fast-check";
import { expect, it } from "vitest";

const engine = createEngine({ limits: { source: 1e5, output: 1000, steps: 1e4 } });
const overLimit = (setting) => expect.objectContaining({ code: "limit", setting });
const nest = (levels, wrap, core) => (levels ? wrap(nest(levels - 1, wrap, core)) : core);
const data = { ten: Array(10).fill(0), text: "x".repeat(101), box: ["x".repeat(101)] };

it("refuses a circular template at the place where it closes, but not a repeated part", () => {
  const template = { a: [] };
  template.a.push(template);
  const failure = { code: "limit", path: ["a", 0], reason: expect.stringContaining("circular") };
  expect(() => compileObject(template)).toThrow(expect.objectContaining(failure));
  expect(checkObject(template)).toMatchObject([failure]);
  const part = { a: 1 };
  expect(renderObject([part, part])).toEqual([part, part]);
});

it("refuses a template that is too deep, or too big once its shared parts are counted", () => {
  expect(() => compileObject(nest(65, (inner) => [inner], 0))).toThrow(overLimit("limits.depth"));
  const bomb = nest(40, (inner) => [inner, inner], 0);
  expect(() => compileObject(bomb, { engine })).toThrow(overLimit("limits.source"));
});

it("copies no circular data, but shares it if told to", () => {
  const ring = {};
  ring.next = ring;
  expect(() => renderObject(["{{ $ }}"], ring)).toThrow(overLimit("limits.depth"));
  expect(renderObject(["{{ $ }}"], ring, { clone: false })[0]).toBe(ring);
});

it.each([[{}], [[]], [null], ["{{ omit() }}"]])("charges loops whose body is %j", (body) => {
  const template = nest(5, (inner) => ({ "{{#each ten}}": inner }), body);
  expect(() => renderObject(template, data, { engine })).toThrow(overLimit("limits.steps"));
});

it.each([
  ["a literal", data.text],
  ["a literal field", { a: data.text }],
  ["a key", { [data.text]: 1 }],
  ["a token", "{{ text }}"],
  ["a copied value", "{{ box }}"],
  ["a copied key", "{{ keyed }}"],
])("counts %s as output each time that a loop repeats it", (_, body) => {
  const more = { ...data, keyed: { [data.text]: 1 } };
  const render = () => renderObject({ "{{#each ten}}": body }, more, { engine });
  expect(render).toThrow(overLimit("limits.output"));
});

it("counts a string once, escaped or not", () => {
  const escaping = engine.extend({ escape: (text) => text, limits: { output: 101 } });
  expect(renderObject(["{{ text }}"], data, { engine: escaping })).toEqual([data.text]);
});

it("throws only InfillError, and renders the same sync and async", async () => {
  const bits = ["{{", "}}", "#each ", "#if ", " as x", " ?? ", "omit()", "x", "l", "o", '"', " "];
  const text = fc.oneof(
    fc.string({ unit: fc.constantFrom(...bits), maxLength: 6 }),
    fc.constantFrom("{{ x }}", "{{ o }}", "{{ l as x }}", "{{ u ?? omit() }}", "__proto__"),
    fc.constantFrom("{{#each l as x}}", "{{#each x}}", "{{#if x}}", "{{#if u}}"),
  );
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(1, null, "{{ x }}", "{{ o }}", "{{ u ?? omit() }}"),
      text,
      fc.array(tie("value"), { maxLength: 2 }),
      fc.dictionary(text, tie("value"), { maxKeys: 2 }),
    ),
  }));
  const sample = { x: "k", l: [[1], "__proto__", null], o: { k: 1 } };
  const settings = fc.record({
    missing: fc.constantFrom("error", "keep", "empty"),
    invalid: fc.constantFrom("error", "keep"),
  });
  const property = fc.asyncProperty(value, settings, async (template, options) => {
    const using = { engine: createEngine(options) };
    const problems = checkObject(template, { ...using, data: sample });
    let result: unknown;
    try {
      result = renderObject(template, sample, using);
    } catch (error) {
      if (error instanceof InfillError) return;
      throw error;
    }
    expect(problems).toEqual([]);
    // A symbol or a helper object that leaked would not survive JSON.
    expect(JSON.parse(JSON.stringify([result ?? null]))).toStrictEqual([result ?? null]);
    const promised = { x: Promise.resolve(sample.x), l: Promise.resolve(sample.l), o: sample.o };
    expect(await compileObject(template, using).renderAsync(promised)).toEqual(result);
  });
  await fc.assert(property, { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 500) });
});
