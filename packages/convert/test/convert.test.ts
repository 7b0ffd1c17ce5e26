import { describe, expect, test } from "vitest";
import { convert, dialectOf, renderOriginal } from "../src/index.js";
import { handlebars, liquid } from "./fixtures/cases.js";
import { converted } from "./support.js";

describe.each([
  ["handlebars", handlebars],
  ["liquid", liquid],
])("from %s", (from, cases) => {
  test.each(cases)("%j", (old, native, data, notes = [], partials = undefined) => {
    const result = converted(old, { from, partials });
    expect(result.source).toBe(native);
    expect(result.notes.map((note) => note.message)).toEqual(
      notes.map((part) => expect.stringContaining(part)),
    );
    for (const sample of data ? [data, {}] : []) {
      expect(result.render(sample)).toBe(renderOriginal(old, sample, { from, partials }));
    }
  });
});

test("a note has its place", () => {
  expect(convert("a\r\n  {{shout b}}", { from: "handlebars" }).notes).toMatchObject([
    { line: 2, column: 3 },
  ]);
  expect(convert("a\n\n {{ b | shout }}", { from: "liquid" }).notes).toMatchObject([
    { line: 3, column: 2 },
  ]);
});

test("tidy writes plain conditions and drops the lines of tags, and says so", () => {
  const { source, notes } = convert("a\n  {% if b %}\n  c\n  {% endif %}\n", {
    from: "liquid",
    tidy: true,
  });
  expect(source).toBe("a\n  {{#if b}}\n  c\n  {{/if}}\n");
  expect(notes).toHaveLength(2);
});

test.each([
  ["handlebars", "a\n{{#if b}}c{{/each}}", 2, 4, "if doesn't match each"],
  ["handlebars", "a\n {{/if}}", 2, 2, "closes no block"],
  ["handlebars", "a\n {{#if b}}\nc", 2, 2, "#if is never closed"],
  ["handlebars", "a\n {{!-- b", 2, 2, "never closed"],
  ["handlebars", "{{#if a b}}{{/if}}", 1, 1, "exactly one value"],
  ["liquid", "a\n {% if b %}", 2, 2, "not closed"],
  ["liquid", "a\n {% endif %}", 2, 2, "endif"],
  ["liquid", "a {{ b", 1, 3, "not closed"],
])("%s that does not parse: %j", (from, source, line, column, reason) => {
  const error = { code: "syntax", line, column, reason: expect.stringContaining(reason) };
  expect(() => convert(source, { from })).toThrow(expect.objectContaining(error));
});

const doubling = Array.from(
  { length: 40 },
  (_, i) => `{{#*inline "p${i + 1}"}}{{> p${i}}}{{> p${i}}}{{/inline}}`,
);

test.each([
  [
    "inline partials that double",
    "handlebars",
    `{{#*inline "p0"}}{{/inline}}${doubling.join("")}{{> p40}}`,
  ],
  ["paths that double", "liquid", `{{ a${".size".repeat(60)}${".last".repeat(60)} }}`],
  ["deep nesting", "liquid", "{% if a %}".repeat(5000) + "{% endif %}".repeat(5000)],
])("%s ends at a limit", (_, from, source) => {
  expect(() => convert(source, { from })).toThrow(expect.objectContaining({ code: "limit" }));
});

test("bad options are errors", () => {
  expect(() => convert("", { from: "jinja" })).toThrow('"handlebars" or "liquid"');
  expect(() => convert("", { from: "liquid", partial: {} })).toThrow("partial");
  expect(() => convert(undefined, { from: "liquid" })).toThrow("must be a string");
});

test("the original takes helpers, and reads no file", () => {
  const helpers = { shout: (text) => `${text}!` };
  expect(renderOriginal("{{shout a}}", { a: "x" }, { from: "handlebars", helpers })).toBe("x!");
  expect(renderOriginal("{{ a | shout }}", { a: "x" }, { from: "liquid", helpers })).toBe("x!");
  expect(() => renderOriginal("{% include 'package.json' %}", {}, { from: "liquid" })).toThrow(
    "LiquidJS failed",
  );
});

test("a file's name suggests its dialect", () => {
  const names = ["a/b.HBS", "b.liquid.html", "b.mustache", "x.liquid/b.html"];
  expect(names.map(dialectOf)).toEqual(["handlebars", "liquid", "handlebars", undefined]);
});
