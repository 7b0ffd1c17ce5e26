// @vitest-environment happy-dom
import { createCatalog } from "@infill/catalog";
import { compile, createEngine } from "@infill/core";
import { escapeHtml, intl, lists, text } from "@infill/filters";
import { Infill, InfillProvider, Message, useMessages } from "@infill/react";
import { act, createElement as h, StrictMode } from "react";
import { createPortal } from "react-dom";
import { createRoot, hydrateRoot } from "react-dom/client";
import { renderToStaticMarkup, renderToString } from "react-dom/server";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

// React warns of keys and of hydration through the console.
beforeEach(() => void vi.spyOn(console, "error").mockClear());
afterEach(() => expect(console.error).not.toHaveBeenCalled());

const extras = {
  name: "extras",
  transformers: {
    settings: (_, { locale, timeZone, now }) => `${locale} ${timeZone} ${now.getUTCFullYear()}`,
    die: (_, context) => context.random(),
  },
  filters: { bold: (value) => h("b", null, value) },
};
const engine = createEngine({ plugins: [text(), lists(), intl(), extras], escape: escapeHtml });
const catalog = createCatalog({
  engine,
  messages: {
    en: { hello: "Hello {{ name }} & co", trip: "{{ from }} to {{ to }}", only: "English" },
    ru: { hello: "Привет, {{ name }}", trip: "В {{ to }} из {{ from }}" },
  },
});

const link = h("a", { href: "/x" }, "docs");
const LINK = '<a href="/x">docs</a>';
const html = (template, data, props = {}) =>
  renderToStaticMarkup(h(Infill, { template, data, engine, ...props }));

function mount(element) {
  const container = document.createElement("div");
  const root = createRoot(container);
  const show = (next) => act(() => root.render(h(StrictMode, null, next)));
  show(element);
  return { container, show };
}

describe("Infill", () => {
  it.each([
    ["See {{ link }}.", `See ${LINK}.`],
    ["{{ link }}{{ link }}", LINK + LINK],
    ["{{ absent ?? link }}", LINK],
    ["{{ link ?? 'none' }}", LINK],
    ["{{ link ? link : 'none' }}", LINK],
    ["{{ page.links[0] as first }}/{{ first }}", `${LINK}/${LINK}`],
    ["{{ page.links }}", `${LINK}<i></i>`],
    ["{{ page.links | last }}", "<i></i>"],
    ["{{ [link, ' & ', [1, null, link]] }}", `${LINK} &amp; 1${LINK}`],
    ["{{ link | bold }} {{ '<' | bold }}", `<b>${LINK}</b> <b>&lt;</b>`],
    ["", ""],
  ])("keeps the elements of %j", (template, expected) => {
    expect(html(template, { link, page: { links: [link, h("i")] } })).toBe(expected);
  });

  it.each([
    0,
    false,
    true,
    null,
    10n,
    new Date(0),
    [1, { a: "b" }],
    { a: 1 },
    new URL("http://a.test"),
  ])("prints %o as the core does", (value) => {
    const { container } = mount(h(Infill, { template: "[{{ value }}]", data: { value } }));
    expect(container.textContent).toBe(compile("[{{ value }}]").render({ value }));
  });

  it("follows the engine's policies", () => {
    const print = (value, { token }) => `${token.raw}=${value}`;
    const custom = createEngine({ delimiters: ["[", "]"], missing: "keep", print });
    expect(html("[n] [absent] [link]", { n: 1, link }, { engine: custom })).toBe(
      `[n]=1 [absent] ${LINK}`,
    );
  });

  it("escapes once, and never sets HTML", () => {
    expect(html("<i>{{ a }}{{ a | raw }}", { a: "<b>&" })).toBe(
      "&lt;i&gt;&lt;b&gt;&amp;&lt;b&gt;&amp;",
    );
  });

  it("takes no lookalike for an element", () => {
    const fake = { $$typeof: "react.transitional.element", type: "hr", props: {} };
    const template = `{{ fake }}{{ ${JSON.stringify(fake)} }}`;
    const { container } = mount(h(Infill, { template, data: { fake } }));
    expect(container.textContent).toBe(JSON.stringify(fake).repeat(2));
  });

  it.each([
    ["{{ link.props.href }}", "missing"],
    ["{{ link._owner }}", "missing"],
    ["{{ link | upper }}", "plugin"],
    ["{{ [link] | join }}", "plugin"],
    ["{{ $ | json }}", "plugin"],
    ["{{ $ }}", "plugin"],
  ])("keeps %s out of an element", (template, code) => {
    expect(() => html(template, { link })).toThrow(expect.objectContaining({ code, column: 1 }));
  });

  it("applies the limits", () => {
    const limit = expect.objectContaining({ code: "limit" });
    const small = engine.extend({ limits: { output: 20 } });
    expect(() => html("{{ link }}{{ range(30) }}", { link }, { engine: small })).toThrow(limit);
    expect(() => html("{{ [link, link] as link }}".repeat(40), { link })).toThrow(limit);
    const cycle = [link];
    cycle.push(cycle);
    expect(() => html("{{ cycle }}", { cycle })).toThrow(limit);
  });

  it("takes a compiled template, and refuses what is no template", () => {
    expect(html(compile("{{ 0 }}!"), [link])).toBe(`${LINK}!`);
    expect(() => html(undefined)).toThrow("A template must be a string");
  });

  it("keeps handlers and portals, and follows its props", () => {
    const onClick = vi.fn();
    const aside = document.createElement("aside");
    const data = { go: h("a", { onClick }), tip: createPortal("Tip", aside) };
    const page = (template, n) => h(Infill, { template, data: { ...data, n } });
    const { container, show } = mount(page("{{ n }}{{ go }}{{ tip }}", 1));
    act(() => container.querySelector("a").click());
    expect([onClick.mock.calls.length, aside.textContent]).toEqual([1, "Tip"]);
    show(page("{{ n }}{{ go }}", 2));
    expect(container.innerHTML).toBe("2<a></a>");
  });
});

describe("InfillProvider", () => {
  it("hands down what neither an inner provider nor a prop sets", () => {
    const leaf = (props) => h(Infill, { template: "{{ settings() }};", ...props });
    const outer = { engine, locale: "de", timeZone: "Asia/Tokyo", now: "2031-05-01" };
    const inner = h(InfillProvider, { locale: "fr" }, leaf(), leaf({ timeZone: "UTC" }));
    expect(renderToStaticMarkup(h(InfillProvider, outer, leaf(), inner))).toBe(
      "de Asia/Tokyo 2031;fr Asia/Tokyo 2031;fr UTC 2031;",
    );
  });

  it("lends templates the catalog's engine and locale", () => {
    const price = h(Infill, { template: "{{ n | formatNumber }}", data: { n: 1.5 } });
    const page = h(InfillProvider, { catalog: catalog.withLocale("ru") }, price);
    expect(renderToStaticMarkup(page)).toBe("1,5");
  });
});

describe("messages", () => {
  function Greeting({ name }) {
    const { t, locale } = useMessages();
    return h("p", { lang: locale }, `${t("hello", { name })}|${t("only")}|${t("<none>")}`);
  }

  it("are escaped once, and follow the locale", () => {
    // One element throughout, so that only the context can cause the update.
    const greeting = h(Greeting, { name: "<Ada>" });
    const { container, show } = mount(h(InfillProvider, { catalog }, greeting));
    expect(container.textContent).toBe("Hello <Ada> & co|English|<none>");
    show(h(InfillProvider, { catalog, locale: "ru" }, greeting));
    expect(container.textContent).toBe("Привет, <Ada>|English|<none>");
    expect(container.firstChild.lang).toBe("ru");
  });

  it("move an element with its state when a translation reorders it", () => {
    const trip = h(Message, { id: "trip", data: { from: h("input"), to: h("input") } });
    const { container, show } = mount(h(InfillProvider, { catalog }, trip));
    container.querySelector("input").value = "Oslo";
    show(h(InfillProvider, { catalog, locale: "ru" }, trip));
    expect(container.innerHTML).toBe("В <input> из <input>");
    expect([...container.children].map((input) => input.value)).toEqual(["", "Oslo"]);
  });

  it("say what is wrong", () => {
    const page = h(InfillProvider, { catalog }, h(Greeting, { name: link }));
    expect(() => renderToString(page)).toThrow("hello: t() gives text");
    expect(() => renderToString(h(Greeting))).toThrow("an InfillProvider with a catalog");
  });
});

it("hydrates what the server rendered", () => {
  const onClick = vi.fn();
  const data = { name: h("a", { onClick }), items: [h("i"), h("u")], none: "" };
  const page = h(
    InfillProvider,
    { catalog, locale: "ru", seed: 7 },
    h(Infill, { template: "{{ die() }} {{ none }}{{ items }}{{ none }}", data }),
    h(Infill, { template: "{{ none }}", data }),
    h(Message, { id: "hello", data }),
  );
  const container = document.createElement("div");
  container.innerHTML = renderToString(page);
  const [served, anchor] = [container.innerHTML, container.querySelector("a")];
  const onRecoverableError = vi.fn();
  act(() => void hydrateRoot(container, page, { onRecoverableError }));
  act(() => anchor.click());
  expect(onRecoverableError).not.toHaveBeenCalled();
  expect(onClick).toHaveBeenCalledOnce();
  expect(container.innerHTML).toBe(served);
});
