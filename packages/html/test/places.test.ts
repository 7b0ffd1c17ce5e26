import { createEngine, Markup } from "@infill/core";
import { escapeHtml } from "@infill/filters";
import { findUnprotected, html, markup } from "@infill/html";
import { logic } from "@infill/logic";
import { renderObject, renderObjectAsync } from "@infill/objects";
import { standard } from "@infill/preset";
import { describe, expect, it } from "vitest";
import errors from "./fixtures/errors.json";
import places from "./fixtures/places.json";
import { engineWith } from "./support.js";

const templates = {
  v: "{{ v }}",
  open: '<a href="',
  tree: "{{#if n > 0}}<i>{{ v }}{{> tree { n: n - 1 } }}</i>{{/if}}",
  page: "<body>{{ @content }}</body>",
  script: "<script>{{ @content }}</script>",
  broken: "\n{{#if v}}<b {{/if}}",
};
const engine = engineWith(templates);

it.each(places)("$name", async ({ template, v, output }) => {
  expect(engine.render(template, { v })).toBe(output);
  expect(await engine.renderAsync(template, { v: Promise.resolve(v) })).toBe(output);
});

it.each(errors)("refuses $template", ({ template, v, error }) => {
  if (v !== undefined) return expect(() => engine.compile(template).render({ v })).toThrow(error);
  expect(() => engine.compile(template)).toThrow(error);
  expect(engine.check(template).map(({ code }) => code)).toEqual(["syntax"]);
});

it("names the include that a problem is in", () => {
  expect(() => engine.compile("{{> broken }}")).toThrow(/^broken:2:1: .*included from 1:1/);
});

it("needs no logic, and takes the place of the engine's escape under any delimiters", () => {
  const bare = createEngine({ plugins: [html()], escape: () => "no", delimiters: ["<%", "%>"] });
  expect(bare.render('<a href="?q=<% v %>"><% v %>', { v: "&" })).toBe('<a href="?q=%26">&amp;');
});

it("gives the bytes of escapeHtml for long text", () => {
  const v = `a<b>&"'`.repeat(2000);
  expect(engine.render("{{ v }}", { v })).toBe(escapeHtml(v));
});

it("writes markup as it is only where markup can stand", () => {
  const source = '{{ v }}<p title="{{ v }}"><!-- {{ v }} --><iframe srcdoc="{{ v }}"></iframe>';
  expect(engine.render(source, { v: markup("<b>&amp;-->") })).toBe(
    '<b>&amp;--><p title="&lt;b&gt;&amp;--&gt;"><!-- <b>&amp;--&gt; -->' +
      '<iframe srcdoc="&lt;b&gt;&amp;amp;--&gt;"></iframe>',
  );
  expect(Markup.is(markup(""))).toBe(true);
  expect(() => markup(undefined)).toThrow("must be a string");
});

it("keeps what a host wraps rich text in", () => {
  const tags = { b: (text) => `<b>${text}</b>` };
  expect(engine.render("{{#tag b}}{{ v }}{{/tag}}", { v: "<" }, { tags })).toBe("<b>&lt;</b>");
});

it("can turn raw off, also in includes and arguments", () => {
  const strict = engineWith({ a: "{{ v | raw }}" }, { raw: false });
  expect(engine.render("{{ v | raw }}", { v: "<b>" })).toBe("<b>");
  for (const source of ["{{> a }}", "{{#set a = v | raw}}"]) {
    expect(() => strict.compile(source)).toThrow('"raw" is turned off');
  }
  expect(() => html({ raw: "no" })).toThrow("true or false");
});

it("compiles deep nesting and long unclosed markup within its bound on work", () => {
  const loops = `<a href="${"{{#each v as v}}{{ v }}".repeat(60)}${"{{/each}}".repeat(60)}">`;
  const unclosed = ["<", "<a ", "<!--", "<td><a b='", "<script>`${", "<a srcdoc="].map(
    (text) => `${text.repeat(10_000)}x`,
  );
  for (const source of [loops, ...unclosed]) expect(engine.check(source)).toEqual([]);
});

it("escapes a string of an object template that is one whole token", async () => {
  const template = {
    text: "{{ v }}",
    list: "{{ [v, 1] }}",
    lines: "{{ v | lineBreaks }}",
    marked: "{{ marked }}",
    raw: "{{ v | raw }}",
    none: "{{ none }}",
  };
  const data = { v: "<\n", marked: markup("<b>"), none: null };
  const expected = {
    text: "&lt;\n",
    list: ["&lt;\n", 1],
    lines: "&lt;<br>",
    marked: "<b>",
    raw: "<\n",
    none: null,
  };
  expect(renderObject(template, data, { engine })).toEqual(expected);
  const promised = { ...data, v: Promise.resolve(data.v) };
  expect(await renderObjectAsync(template, promised, { engine })).toEqual(expected);

  const fill = (missing) =>
    renderObject(["{{ a ?? b['<'] }}"], {}, { engine: engine.extend({ missing }) });
  expect(fill("keep")).toEqual(["{{ a ?? b['<'] }}"]);
  expect(fill(() => "<")).toEqual(["&lt;"]);
  expect(() => fill("error")).toThrow(/missing|no value/i);
});

describe("findUnprotected", () => {
  const plain = createEngine({ plugins: [standard(), logic({ templates })], escape: escapeHtml });

  it.each([
    ['<p title="{{ v }}">{{ v }}<!-- {{ v }} --><a href="/a/{{ v }}?q={{ v | uri }}">', undefined],
    ['<script>{{ v | raw }}</script><meta name="a" content="{{ v }}">', undefined],
    ['<a href="{{ v }}">', "the start of a URL"],
    ['<a href="?q={{ v }}">', "a URL's query"],
    ["<a id={{ v }}>", "an unquoted attribute"],
    ["<a {{ v }}>", "a tag"],
    ['<a style="top:{{ v }}">', "a style"],
    ["{{#layout script}}{{ v }}{{/layout}}", "a script"],
  ])("%s", (source, place) => {
    expect(findUnprotected(plain.compile(source))?.place).toBe(place);
    expect(findUnprotected(engine.compile(source))).toBeUndefined();
  });

  it("points into an include", () => {
    expect(findUnprotected(plain.compile("<script>{{> v }}</script>")).message).toBe(
      "v:1:1: {{ v }}: Plain HTML escaping does not protect a value in a script",
    );
  });
});
