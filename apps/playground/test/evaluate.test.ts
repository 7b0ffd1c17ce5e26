import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { findTokens } from "../src/editor/dialect.js";
import { suggestAt } from "../src/editor/suggest.js";
import { GALLERY } from "../src/gallery.js";
import { readJson } from "../src/json.js";
import { outcomeOf } from "./outcome.js";

const json = (value) => ({ format: "json", template: JSON.stringify(value) });

it.each(GALLERY)("fills the example $title", async ({ sketch }) => {
  const { problems, text } = await outcomeOf(sketch);
  expect(problems).toEqual([]);
  expect(text.length).toBeGreaterThan(50);
  expect(text).not.toContain("{{");
});

it("tells the story whatever the seed", async () => {
  const { sketch } = GALLERY.find(({ title }) => title === "Story");
  const seeds = Array.from({ length: 40 }, (_, seed) => `${seed}`);
  const outcomes = await Promise.all(seeds.map((seed) => outcomeOf({ ...sketch, seed })));
  expect(outcomes.flatMap(({ problems }) => problems)).toEqual([]);
  expect(new Set(outcomes.map(({ text }) => text)).size).toBeGreaterThan(30);
});

it("marks what each token became, and lists the variables", async () => {
  const template = "a {{ b.c }} {{ $['d e'] ?? 1 }}";
  const { output, variables } = await outcomeOf({ template, data: '{ "b": { "c": [1] }, } // ok' });
  expect(output).toEqual([
    { text: "a " },
    { text: "[1]", kind: "filled" },
    { text: " " },
    { text: "1", kind: "filled" },
  ]);
  expect(variables).toEqual([{ path: "b.c", preview: "[1]" }, { path: '$["d e"]' }]);
});

it.each([
  [{ template: "{{ 'x' | padEnd(1000000) }}!" }, 1_000_001],
  [json(["{{ 'x' | padEnd(1000000, '\\\\') }}"]), 2_000_007],
  [json("{{ range(100000) }}"), 888_892],
])("cuts long output short, and says by how much: %#", async (sketch, length) => {
  const { text, omitted } = await outcomeOf(sketch);
  expect(text.length).toBeLessThanOrEqual(50_000);
  expect(text.length + omitted).toBe(length);
});

describe("problems", () => {
  it("come all at once", async () => {
    const template = "{{ nmae }} {{ name | uper }} {{ a b }}";
    const { problems, text } = await outcomeOf({ template, data: '{"name":1}' });
    expect(problems.map((problem) => problem[2])).toEqual(template.split(/(?<=}) /));
    expect([problems[0][0], text]).toEqual(['"nmae" is missing. Did you mean name?', ""]);
  });

  it.each([
    [{ template: "a {{ 'x' | number }}" }, "number", "template", "{{ 'x' | number }}"],
    [{ template: "{{ range(1e9) }}" }, "limits.steps", "template", "{{ range(1e9) }}"],
    [json({ a: [0, '"\n\u0001 {{ b["c"] }}!'] }), "missing", "template", '{{ b[\\"c\\"] }}'],
    [json({ "x {{ key }}": 1 }), "missing", "template", "{{ key }}"],
    [json({ "{{#each [1] as n}}": "{{ n | nope }}" }), "nope", "template", "{{ n | nope }}"],
    [{ format: "json", template: "Hi" }, "double quotes", "template", "Hi"],
    [{ data: '{"a":1 "b":2}' }, "comma", "data", '"b"'],
    [{ data: '{"a":1,"a":2}' }, "already", "data", '"a"'],
    [{ data: '{"id":12345678901234567890}' }, "too large", "data", "12345678901234567890"],
    [{ data: "[}".repeat(100_000) }, "too deep", "data", "["],
    [{ grammar: "[1]" }, "object of rules", "grammar", "[1]"],
    [{ grammar: '{"a":["x","y {{ b() }}"]}' }, "Unknown", "grammar", "{{ b() }}"],
    [{ grammar: '{"a":[{"text":"y {{ b() }}"}]}' }, "Unknown", "grammar", "{{ b() }}"],
    [{ template: "{{ a() }}", grammar: '{"a":"{{ b }}"}' }, "missing", "grammar", "{{ b }}"],
    [{ ...json(["{{ a() }}"]), grammar: '{"a":"{{ b }}"}' }, "missing", "grammar", "{{ b }}"],
  ])("have their place: %#", async (sketch, message, pane, text) => {
    const { problems } = await outcomeOf(sketch);
    expect(problems).toEqual([[expect.stringContaining(message), pane, text]]);
  });

  it.each([
    [{ open: "" }, "A delimiter cannot be empty"],
    [{ grammar: '{"pick":"x"}' }, "defined twice"],
  ])("may have none: %j", async (sketch, message) => {
    expect((await outcomeOf(sketch)).problems).toEqual([[expect.stringContaining(message)]]);
  });
});

it("reads any half-typed text without failing, and stays inside it", () => {
  const word = fc.constantFrom(
    ...'{{ }} { } [ ] " \' \\ \\" \\u0 : , | ( ) a . 1 #if as // /* \n é'.split(" "),
    " ",
  );
  const texts = fc.array(word, { maxLength: 30, size: "max" }).map((words) => words.join(""));
  const vocabulary = { data: { a: [1] }, filters: [], transformers: [] };
  const property = fc.property(texts, fc.boolean(), fc.nat(), (text, isJson, at) => {
    const dialect = { open: "{{", close: "}}", isJson };
    const cursor = at % (text.length + 1);
    for (const { from, to } of [...findTokens(text, dialect), readJson(text).flaw ?? []].flat()) {
      expect(0 <= from && from <= to && to <= text.length).toBe(true);
    }
    const { from = cursor } = suggestAt(text, cursor, dialect, vocabulary) ?? {};
    expect(0 <= from && from <= cursor).toBe(true);
  });
  const examples = [
    ['"\\u0{{a}}', true, 0],
    ["/*", false, 0],
  ];
  fc.assert(property, { seed: 1, examples, numRuns: Number(process.env.FUZZ_RUNS ?? 1000) });
});
