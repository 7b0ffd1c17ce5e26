// @vitest-environment happy-dom
import { createCatalog } from "@infill/catalog";
import { createEngine } from "@infill/core";
import { escapeHtml, lists } from "@infill/filters";
import { logic } from "@infill/logic";
import { Infill, InfillProvider, Message } from "@infill/vue";
import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { computed, createSSRApp, h, nextTick, reactive, ref } from "vue";
import { renderToString } from "vue/server-renderer";

beforeEach(() => {
  vi.spyOn(console, "warn").mockClear();
  vi.spyOn(console, "error").mockClear();
});
afterEach(() => {
  expect(console.warn).not.toHaveBeenCalled();
  expect(console.error).not.toHaveBeenCalled();
});

const engine = createEngine({ plugins: [logic(), lists()], escape: escapeHtml });
const catalog = createCatalog({
  engine,
  messages: {
    en: { a: "{{#tag b}}{{ v }}{{/tag}} then {{#tag a}}go {{#tag b}}<on>{{/tag}}{{/tag}}" },
    de: { a: "{{#tag a}}los{{/tag}} vor {{#tag b}}{{ v }}{{/tag}}" },
  },
});
const Link = (_, { slots }) => h("a", { href: "/x" }, slots.default?.());
const markupOf = (container) => container.innerHTML.replace(/<!--.?-->/g, "");

async function hydrated(root) {
  const container = document.createElement("div");
  container.innerHTML = await renderToString(createSSRApp({ ...root }));
  createSSRApp({ ...root }).mount(container);
  return container;
}

it.each([
  [
    "a slot's children",
    '<template #a="{ children }"><a href="/x"><component :is="children" /></a></template>',
  ],
  ["a slot's element", '<template #a><a href="/x" /></template>'],
  ["a slot's component", "<template #a><Link /></template>"],
  ["a node", "", h("a", { href: "/x" }, "own")],
  ["a component's node", "", h(Link)],
  ["a function", "", (children) => h("a", { href: "/x" }, children)],
])(
  "wraps in %s, hydrates, and keeps it when the locale changes",
  async (_, slots, a = undefined) => {
    const locale = ref("en");
    const container = await hydrated({
      components: { InfillProvider, Message, Link },
      setup: () => ({ catalog, locale, a, b: (children) => h("b", children) }),
      template: `<InfillProvider :catalog="catalog" :locale="locale" :tags="{ b }">
      <Message id="a" :data="{ v: '<&' }" :tags="{ a }">${slots}</Message></InfillProvider>`,
    });
    expect(markupOf(container)).toBe('<b>&lt;&amp;</b> then <a href="/x">go <b>&lt;on&gt;</b></a>');
    const link = container.querySelector("a");
    locale.value = "de";
    await nextTick();
    expect(markupOf(container)).toBe('<a href="/x">los</a> vor <b>&lt;&amp;</b>');
    expect(container.querySelector("a")).toBe(link);
  },
);

it("gives a tag's slot its text, and a value's slot the data", async () => {
  const container = await hydrated({
    components: { Infill },
    setup: () => ({ engine, source: "{{#tag q}}{{ user.name }}{{/tag}} {{ badge }}" }),
    template: `<Infill :engine="engine" :template="source" :data="{ user: { name: 'A&B' } }">
      <template #q="{ text }"><q>{{ text.toLowerCase() }}</q></template>
      <template #badge="{ user }"><i>{{ user.name }}</i></template></Infill>`,
  });
  expect(markupOf(container)).toBe("<q>a&amp;b</q> <i>A&amp;B</i>");
});

it("unwraps refs however deep, and follows them", async () => {
  const name = ref("Ada");
  const store = new (class {
    on = ref(false);
  })();
  const data = {
    user: Object.freeze({ name, vip: ref(false), big: computed(() => name.value.toUpperCase()) }),
    list: reactive([name, ref(2)]),
    map: new Map([["k", name]]),
    store,
  };
  const template =
    '{{ user }} {{ user.vip or store.on ? "yes" : "no" }} {{ list | join }} {{ map.k }}';
  const container = await hydrated({ render: () => h(Infill, { template, data, engine }) });
  expect(container.textContent).toBe('{"name":"Ada","vip":false,"big":"ADA"} no Ada, 2 Ada');
  name.value = "Bo";
  store.on.value = true;
  await nextTick();
  expect(container.textContent).toBe('{"name":"Bo","vip":false,"big":"BO"} yes Bo, 2 Bo');
});
