// @vitest-environment happy-dom
import { createCatalog } from "@infill/catalog";
import { compile, createEngine } from "@infill/core";
import { escapeHtml, intl, lists, text } from "@infill/filters";
import { Infill, InfillProvider, Message, useMessages } from "@infill/vue";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { createApp, createSSRApp, effectScope, h, nextTick, reactive, ref } from "vue";
import { renderToString } from "vue/server-renderer";

// Vue warns of keys and of hydration through the console.
beforeEach(() => void vi.spyOn(console, "warn").mockClear());
afterEach(() => expect(console.warn).not.toHaveBeenCalled());

const extras = {
  name: "extras",
  transformers: {
    settings: (_, { locale, timeZone, now }) => `${locale} ${timeZone} ${now.getUTCFullYear()}`,
    die: (_, context) => context.random(),
  },
  filters: { bold: (value) => h("b", [value]) },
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

function mount(root) {
  const container = document.createElement("div");
  const app = createApp(typeof root === "function" ? { render: root } : root);
  let failure: unknown;
  app.config.errorHandler = (error) => {
    failure = error;
  };
  app.mount(container);
  if (failure) throw failure;
  return container;
}

const show = (template, data, props = {}) =>
  mount(() => h(Infill, { template, data, engine, ...props }));

describe("Infill", () => {
  const cases = [
    ["See {{ link }}.", `See ${LINK}.`],
    ["{{ link }}{{ link }}", LINK + LINK],
    ["{{ absent ?? link }}", LINK],
    ["{{ link ? link : 'none' }}", LINK],
    ["{{ page.links[0] as first }}/{{ first }}", `${LINK}/${LINK}`],
    ["{{ page.links }}", `${LINK}<i></i>`],
    ["{{ [link, ' & ', [1, null, link]] }}", `${LINK} &amp; 1${LINK}`],
    ["{{ link | bold }} {{ '<' | bold }}", `<b>${LINK}</b> <b>&lt;</b>`],
    ["", ""],
  ];
  const page = { links: [link, h("i")] };

  it.each(cases)("keeps the nodes of %j", (template, expected) => {
    expect(show(template, { link, page }).innerHTML).toBe(expected);
  });

  it.each(cases)("keeps the slots of %j", (template, expected) => {
    const slots = { link: () => h("a", { href: "/x" }, "docs") };
    const data = { link: "outranked", page };
    expect(mount(() => h(Infill, { template, data, engine }, slots)).innerHTML).toBe(expected);
  });

  it.each([
    0,
    false,
    true,
    null,
    10n,
    new Date(0),
    [],
    [1, "a"],
    { a: 1 },
    new URL("http://a.test"),
  ])("prints %o as the core does", (value) => {
    const expected = compile("[{{ value }}]").render({ value });
    expect(show("[{{ value }}]", reactive({ value })).textContent).toBe(expected);
  });

  it("escapes once, and never sets HTML", () => {
    expect(show("<i>{{ a }}{{ a | raw }}", { a: "<b>&" }).textContent).toBe("<i><b>&<b>&");
  });

  it.each([
    ["{{ link.props }}", "missing"],
    ["{{ link.ctx }}", "missing"],
    ["{{ link | upper }}", "plugin"],
    ["{{ $ | json }}", "plugin"],
    ["{{ [link, link] as link }}".repeat(40), "limit"],
  ])("stops %.30s", (template, code) => {
    const error = expect.objectContaining({ code, line: 1 });
    expect(() => show(template, { link })).toThrow(error);
    expect(() => mount(() => h(Infill, { template, engine }, { link: () => "" }))).toThrow(error);
  });

  it("takes a compiled template, and refuses what is no template", () => {
    expect(show(ref(compile("{{ 0 }}!")).value, [link]).innerHTML).toBe(`${LINK}!`);
    expect(() => show(undefined)).toThrow("A template must be a string");
  });

  it("keeps handlers, in a compiled component with named slots", async () => {
    const container = mount({
      components: { Infill },
      setup: () => ({ n: ref(0), source: "{{ n }}: {{ more }} {{ less ?? '-' }}" }),
      template: `<Infill :template="source" :data="{ n }">
        <template #more><button @click="n++">{{ n + 1 }}?</button></template>
        <template v-if="n" #less><hr></template>
      </Infill>`,
    });
    expect(container.innerHTML).toBe("0: <button>1?</button> -");
    container.querySelector("button").click();
    await nextTick();
    expect(container.innerHTML).toBe("1: <button>2?</button> <hr>");
  });

  it("updates each use of a slot", async () => {
    const n = ref(0);
    const container = mount({
      components: { Infill },
      setup: () => ({ n, source: "{{ x }}{{ x }}" }),
      template: `<Infill :template="source">
        <template #x><p><b>{{ n }}</b><i v-for="k in n" :key="k">{{ k }}</i><br></p></template>
      </Infill>`,
    });
    for (const items of ["<i>1</i>", "<i>1</i><i>2</i>"]) {
      n.value++;
      await nextTick();
      expect(container.innerHTML).toBe(`<p><b>${n.value}</b>${items}<br></p>`.repeat(2));
    }
  });

  it("follows reactive data, also where a key arrives later", async () => {
    const data = { user: reactive({ name: "Ada", tags: [] }), map: reactive(new Map()), n: ref(1) };
    const source =
      "{{ user.nick ?? user.name }} {{ user.tags[0] ?? '-' }} {{ map.k ?? '-' }} {{ n }}";
    const container = show(source, data);
    const changes = [
      [() => Object.assign(data.user, { name: "Eve" }), "Eve - - 1"],
      [() => Object.assign(data.user, { nick: "E" }), "E - - 1"],
      [() => data.user.tags.push("x"), "E x - 1"],
      [() => data.map.set("k", "y"), "E x y 1"],
      [() => data.n.value++, "E x y 2"],
    ];
    for (const [change, expected] of changes) {
      change();
      await nextTick();
      expect(container.textContent).toBe(expected);
    }
  });
});

describe("a lookalike of a node", () => {
  const forge = (...args) => JSON.parse(JSON.stringify(h(...args)));

  it("is text when the template builds it", () => {
    const json = JSON.stringify(forge("a", { href: "https://a.test" }));
    const container = show(`{{ ${json} }}{{ json | parseJson }}`, { json, link });
    expect(container.textContent).toBe(json + json);
  });

  it("is text even if the template finds Vue's own objects in the data", () => {
    const node = "{ __v_isVNode: true, type: 'hr', shapeFlag: 1, ctx: { scope: store.scope } }";
    const container = show(`{{ ${node} }}`, { store: { scope: effectScope() } });
    expect(container.children).toHaveLength(0);
    expect(container.textContent).toContain('"type":"hr"');
  });

  it.each([
    forge("p", { innerHTML: "<hr>" }),
    forge("p", { ".innerHTML": "<hr>" }),
    forge("img", { onerror: "steal()" }),
    forge("a", { href: " javascript:steal()" }),
    forge("a", { href: ["java\nscript:steal()"] }),
    forge("p", [h("script", "steal()")]),
    forge({ template: "<hr>" }),
    { ...forge("iframe"), ctx: { scope: {} } },
  ])("is refused in the data if it is more than plain markup: %#", (node) => {
    expect(() => show("{{ node }}", { node })).toThrow("more than plain markup");
  });

  it("loses Vue's inner fields", async () => {
    const node = { ...forge("b", "x"), scopeId: "><hr" };
    const app = createSSRApp(() => h(Infill, { template: "{{ node }}", data: { node } }));
    expect((await renderToString(app)).replace(/<!--.-->/g, "")).toBe("<b>x</b>");
  });

  it("is not suspected if it has a handler or a component, or was made in a render", () => {
    const onClick = vi.fn();
    const made = { a: h("video", { onClick }), b: h({ render: () => h("svg") }) };
    const template = "{{ a }}{{ b }}{{ c }}";
    const container = mount(() => h(Infill, { template, data: { ...made, c: h("canvas") } }));
    container.firstElementChild.click();
    expect(container.innerHTML).toBe("<video></video><svg></svg><canvas></canvas>");
    expect(onClick).toHaveBeenCalledOnce();
  });
});

describe("InfillProvider", () => {
  it("hands down what neither an inner provider nor a prop sets", () => {
    const leaf = (props) => h(Infill, { template: "{{ settings() }};", ...props });
    const outer = { engine, locale: "de", timeZone: "Asia/Tokyo", now: "2031-05-01" };
    const inner = () =>
      h(InfillProvider, { locale: "fr" }, () => [leaf(), leaf({ timeZone: "UTC" })]);
    expect(mount(() => h(InfillProvider, outer, () => [leaf(), inner()])).textContent).toBe(
      "de Asia/Tokyo 2031;fr Asia/Tokyo 2031;fr UTC 2031;",
    );
  });

  it("lends templates the catalog's engine and locale", () => {
    const price = () => h(Infill, { template: "{{ n | formatNumber }}", data: { n: 1.5 } });
    const props = reactive({ catalog: catalog.withLocale("ru") });
    expect(mount(() => h(InfillProvider, props, price)).textContent).toBe("1,5");
  });
});

describe("messages", () => {
  const Greeting = {
    props: ["name"],
    setup: () => useMessages(),
    template: `<p :lang="locale">{{ t("hello", { name }) }}|{{ t("only") }}|{{ t("none") }}</p>`,
  };

  it("are escaped once, and follow the locale", async () => {
    const locale = ref();
    const greeting = () => h(Greeting, { name: "<Ada>" });
    const container = mount(() => h(InfillProvider, { catalog, locale: locale.value }, greeting));
    expect(container.textContent).toBe("Hello <Ada> & co|English|none");
    locale.value = "ru";
    await nextTick();
    expect(container.textContent).toBe("Привет, <Ada>|English|none");
    expect(container.firstElementChild.lang).toBe("ru");
  });

  it("move a slot with its state when a translation reorders it", async () => {
    const locale = ref("en");
    const slots = { from: () => h("input"), to: () => h("input") };
    const container = mount(() => h(Message, { id: "trip", catalog, locale: locale.value }, slots));
    container.querySelector("input").value = "Oslo";
    locale.value = "ru";
    await nextTick();
    expect(container.innerHTML).toBe("В <input> из <input>");
    expect([...container.children].map((input) => input.value)).toEqual(["", "Oslo"]);
  });

  it("say what is wrong", () => {
    const greeting = () => h(Greeting, { name: link });
    expect(() => mount(() => h(InfillProvider, { catalog }, greeting))).toThrow("hello: t() gives");
    expect(() => mount(greeting)).toThrow("an InfillProvider with a catalog");
  });
});

it("hydrates what the server rendered", async () => {
  const onClick = vi.fn();
  const data = { items: [h("i"), h("u", "x")], none: "" };
  const page = () =>
    h(InfillProvider, { catalog, locale: "ru", seed: 7 }, () => [
      h(Infill, { template: "{{ die() }} {{ none }}{{ items }}{{ none }}", data }),
      h(Infill, { template: "{{ none }}", data }),
      h(Infill, { template: "one", data }),
      h(Infill, { template: "two", data }),
      h(Message, { id: "hello" }, { name: () => h("button", { onClick }) }),
    ]);
  const container = document.createElement("div");
  container.innerHTML = await renderToString(createSSRApp(page));
  const [served, button] = [container.innerHTML, container.querySelector("button")];
  createSSRApp(page).mount(container);
  button.click();
  expect(onClick).toHaveBeenCalledOnce();
  expect(container.innerHTML).toBe(served);
});
