import { describe, expect, it } from "vitest";
import { GALLERY } from "../src/gallery.js";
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
    [{ template: "{{ range(1e9)[0] }}" }, "limits.steps", "template", "{{ range(1e9)[0] }}"],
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

describe("the order email", () => {
  const [{ sketch }] = GALLERY;
  const optional = (name) => sketch.schema.replace(new RegExp(`"${name}"(, |(?=\\]))`), "");

  it("has a problem as soon as a field is optional, and keeps its output", async () => {
    const { problems, text } = await outcomeOf({ ...sketch, schema: optional("name") });
    expect(problems).toEqual([[expect.any(String), "template", "{{ customer.name }}"]]);
    expect(text).toContain("Hi Ada");
  });

  it("has its problems in the includes too", async () => {
    const { problems } = await outcomeOf({ ...sketch, schema: optional("id") });
    expect(problems.map(([, ...place]) => place)).toEqual([
      ["template", "{{ order.id }}"],
      ["footer", "{{ order.id }}"],
    ]);
  });

  it.each(["{", "[1]"])("outlives the schema %s", async (schema) => {
    const { problems, text } = await outcomeOf({ ...sketch, schema });
    expect(problems.map(([, pane]) => pane)).toEqual(["schema"]);
    expect(text).toContain("Hi Ada");
  });
});

it.each([
  ["none", '<a href="javascript:a<b">'],
  ["entities", '<a href="javascript:a&lt;b">'],
  ["html", '<a href="about:invalid">'],
])("escapes as %s", async (escaping, expected) => {
  const sketch = { template: '<a href="{{ a }}">', data: '{"a":"javascript:a<b"}' };
  expect((await outcomeOf({ ...sketch, escape: escaping })).text).toBe(expected);
});

it("drops the lines that hold only a tag", async () => {
  const template = "a\n  {{#if true}}\nb {{~ '-' ~}} c\n  {{/if}}\n  {{> two }}\nf";
  const { text } = await outcomeOf({ template, includes: { two: "d\ne\n" } });
  expect(text).toBe("a\nb-c\n  d\n  e\nf");
});

it("writes a fix inside JSON with its escapes", async () => {
  const template = '{ "a": "\\n{{ nick }}" }';
  const schema = '{ "type": "object", "properties": { "nick": { "type": "string" } } }';
  const [{ from, to, insert }] = (await outcomeOf({ format: "json", template, schema })).fixes;
  const mended = template.slice(0, from) + insert + template.slice(to);
  expect(JSON.parse(mended)).toEqual({ a: '\n{{ nick ?? "" }}' });
});
