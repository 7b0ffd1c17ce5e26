import { execFileSync } from "node:child_process";
import { compile, createEngine, ignoreCase } from "@infill/core";
import { jit } from "@infill/jit";
import fc from "fast-check";
import { expect, it } from "vitest";

const KEYS = [
  "a",
  "b",
  "0",
  "length",
  "constructor",
  "__proto__",
  "toString",
  "then",
  "own",
].concat(['"];throw 1;//', "\\", "\u2028`${x}", "\ud800"]);

class Model {
  own = "own";
  get a() {
    throw new Error("An inherited getter was read");
  }
  b() {}
}

const key = fc.oneof(fc.constantFrom("a", "b"), fc.constantFrom(...KEYS));
const { value } = fc.letrec((tie) => ({
  entries: fc.array(fc.tuple(key, tie("value")), { maxLength: 4 }),
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom("text", "<b>", "%", "", 0, -0, 1.5, Number.NaN, true, null, undefined, 5n),
    fc.constantFrom(() => 1, new Date(0), new Model(), Promise.resolve(1), Object.create({ a: 1 })),
    tie("entries").map(Object.fromEntries),
    tie("entries").map((entries) => Object.setPrototypeOf(Object.fromEntries(entries), null)),
    tie("entries").map((entries) => new Map(entries)),
    fc.array(tie("value"), { maxLength: 2 }),
  ),
}));
const data = fc.oneof(value, fc.record({ a: fc.constantFrom("x", 7, "<%>"), b: value }));

const path = fc
  .array(key, { maxLength: 2 })
  .map((keys) => `$${keys.map((name) => `[${JSON.stringify(name)}]`).join("")}`);
const body = fc.oneof(
  fc.constantFrom("a", "a", "b", "b.a", "b[0]"),
  path,
  fc.constantFrom("a | twice", "b ?? 1", "'n' as a", "rename()", "a | raw"),
);
const piece = fc.oneof(
  body.map((text) => `{{ ${text} }}`),
  fc.constantFrom(" ", "\n", "*/", ...KEYS),
);
const source = fc.array(piece, { maxLength: 5 }).map((pieces) => pieces.join(""));

const plugin = {
  name: "test",
  transformers: { rename: (_args, context) => context.remember("a", "renamed") ?? "" },
  filters: { twice: (item, _args, context) => context.print(item).repeat(2) },
};
const options = fc.record(
  {
    missing: fc.constantFrom("error", "keep", "empty"),
    escape: fc.constantFrom(encodeURIComponent, decodeURI, () => ""),
    print: fc.constant((item) => typeof item),
    lookup: fc.constantFrom(undefined, undefined, ignoreCase),
    limits: fc.record({ output: fc.nat(30), steps: fc.nat(40) }, { requiredKeys: [] }),
  },
  { requiredKeys: [] },
);

function outcomeOf(template, values, renderOptions) {
  try {
    return template.render(values, renderOptions);
  } catch (error) {
    return { name: error.name, code: error.code, message: error.message };
  }
}

it("gives the core's results, errors and limits", () => {
  const renderOptions = fc.constantFrom(undefined, { seed: 1 }, { opaque: (item) => "a" in item });
  const property = fc.property(options, source, data, renderOptions, (settings, text, ...args) => {
    const template = createEngine({ ...settings, plugins: [plugin] }).compile(text);
    // A scope takes none of the shortcuts that `template.render` does.
    const scoped = { render: (...all) => template.engine.run(...all, (it) => it.render(template)) };
    const expected = outcomeOf(scoped, ...args);
    expect(outcomeOf(template, ...args)).toEqual(expected);
    expect(outcomeOf(jit(template), ...args)).toEqual(expected);
  });
  fc.assert(property, { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 5000) });
});

it("generates code for paths, and none for a template too large to gain", () => {
  const [small, large] = [1, 1000].map((count) => compile("{{ a }}".repeat(count)));
  expect(jit(small)).not.toBe(small);
  expect(jit(large)).toBe(large);
});

it("does not read what was added to Object.prototype after it grew hot", () => {
  const template = jit(createEngine({ missing: "empty" }).compile("{{ planted }}"));
  for (let i = 0; i < 1e5; i++) template.render(i % 100 ? { planted: "own" } : {});
  Object.prototype.planted = "inherited";
  try {
    expect([template.render({}), template.render({ planted: "own" })]).toEqual(["", "own"]);
  } finally {
    delete Object.prototype.planted;
  }
});

it("ends in a limit error where the text would not fit in a string", () => {
  const render = () => jit(compile("{{ a }}".repeat(200))).render({ a: "x".repeat(1e7) });
  expect(render).toThrow(expect.objectContaining({ code: "limit" }));
});

it("falls back to the core where code generation is forbidden", () => {
  const script = `
    const template = require("@infill/core").compile("{{ a }}!");
    const hot = require("@infill/jit").jit(template);
    console.log(hot === template, hot.render({ a: 1 }));`;
  const args = ["--disallow-code-generation-from-strings", "-e", script];
  const output = execFileSync(process.execPath, args, { cwd: `${import.meta.dirname}/..` });
  expect(output.toString()).toBe("true 1!\n");
});
