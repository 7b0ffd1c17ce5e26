// @vitest-environment happy-dom
import { createCatalog } from "@infill/catalog";
import { createEngine } from "@infill/core";
import { escapeHtml, lists } from "@infill/filters";
import { logic } from "@infill/logic";
import { Infill, InfillProvider, Message, useMessages } from "@infill/react";
import { act, createElement as h } from "react";
import { hydrateRoot } from "react-dom/client";
import { renderToStaticMarkup, renderToString } from "react-dom/server";
import { afterEach, beforeEach, expect, it, vi } from "vitest";

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

beforeEach(() => void vi.spyOn(console, "error").mockClear());
afterEach(() => expect(console.error).not.toHaveBeenCalled());

const engine = createEngine({ plugins: [logic(), lists()], escape: escapeHtml });
const catalog = createCatalog({
  engine,
  messages: {
    en: {
      a: "{{#tag b}}{{ v }}{{/tag}} then {{#tag a}}go {{ field }}{{/tag}}",
      t: "{{#tag q}}{{ v }}{{/tag}}",
    },
    de: { a: "{{#tag a}}{{ field }} los{{/tag}} vor {{#tag b}}{{ v }}{{/tag}}" },
  },
});
const tags = {
  a: h("a", { href: "/x" }, "own"),
  b: (children) => h("b", null, children),
  br: h("br"),
};
const html = (template, data) => renderToStaticMarkup(h(Infill, { template, data, engine, tags }));

it.each([
  [
    "{{#tag a}}1 {{#tag b}}{{ v }}<i>{{/tag}}{{/tag}}",
    '<a href="/x">1 <b>&lt;&amp;&lt;i&gt;</b></a>',
  ],
  ["{{#tag b}}1{{/tag}}{{#tag b}}{{ node }}{{/tag}}", "<b>1</b><b><hr/></b>"],
  ["{{#tag a}}{{/tag}}", '<a href="/x">own</a>'],
  ["{{#tag br}}{{/tag}}{{#tag br}}text{{/tag}}", "<br/><br/>text"],
  ["{{#tag script}}1{{/tag}}{{#tag constructor}}2{{/tag}}", "12"],
])("fills the tags of %s", (template, expected) => {
  expect(html(template, { v: "<&", node: h("hr") })).toBe(expected);
});

it.each([
  ["{{ v }}", ["Ada ", 3], "Ada 3"],
  ["{{ v }}", ["a", false, null, [true, 0]], "a0"],
  ["{{ v }}", [], ""],
  ["{{ v ?? 1 }}", ["a", false, h("hr"), [true]], "a<hr/>"],
  ["{{ [v, false] }}", h("hr"), "<hr/>"],
  ["{{ v | join('+') }} {{ v.length }} {{ v[1] }}", [1, false], "1+false 2 false"],
  ["{{ v }}", [{}], "[{}]"],
])("prints a list as children: %s %j", (template, v, expected) => {
  expect(html(template, { v })).toBe(expected);
});

it("hydrates, and keeps state when the locale changes", () => {
  const data = { v: ["Ada ", 3, false], field: h("input") };
  const app = (locale) =>
    h(
      InfillProvider,
      { catalog, locale, tags: { b: tags.b } },
      h(Message, { id: "a", data, tags: { a: tags.a } }),
    );
  const container = document.createElement("div");
  container.innerHTML = renderToString(app("en"));
  const before = [...container.querySelectorAll("a, input")];
  let root: ReturnType<typeof hydrateRoot>;
  act(() => {
    root = hydrateRoot(container, app("en"));
  });
  act(() => root.render(app("de")));
  expect(container.innerHTML).toBe('<a href="/x"><input> los</a> vor <b>Ada 3</b>');
  for (const node of before) expect(container.contains(node)).toBe(true);
});

it("gives t's wrappers text that is not yet escaped", () => {
  const Title = () => useMessages().t("t", { v: "&" }, { tags: { q: (text) => `“${text}”` } });
  expect(renderToStaticMarkup(h(InfillProvider, { catalog, tags }, h(Title)))).toBe("“&amp;”");
});

it("refuses a tag that is text", () => {
  const element = h(Infill, { template: "", tags: { b: "b" } });
  expect(() => renderToStaticMarkup(element)).toThrow('The tag "b" must be an element');
});
