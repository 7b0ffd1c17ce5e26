import { createChecker } from "@infill/check";
import { createEngine, described, ignoreCase } from "@infill/core";
import { prefixSyntax } from "@infill/delimiters";
import { shellSyntax } from "@infill/env";
import { html } from "@infill/html";
import { icuSyntax } from "@infill/icu";
import { describe, expect, it, vi } from "vitest";
import { z } from "zod";
import { checker, engine, idsOf, mend, Order } from "./setup.js";

const withEngine = (options) => createChecker(engine.extend(options), { schema: Order });

it("tells what, where and how to mend it", () => {
  expect(checker.check("Hi\r\n {{ coupon.cdoe }}", { name: "mail" })).toEqual([
    {
      severity: "error",
      code: "unknown-name",
      message: 'There is no "coupon.cdoe". Did you mean coupon.code?',
      messageId: "unknown-name",
      params: { name: "coupon.cdoe", suggestion: "coupon.code" },
      template: "mail",
      line: 2,
      column: 2,
      start: 5,
      end: 22,
      fix: { start: 15, end: 19, text: "code" },
    },
  ]);
});

it.each([
  ['{{ "nmae" ?? nmae }}', '{{ "nmae" ?? name }}'],
  ["{{ name | uper }}", "{{ name | upper }}"],
  ["{{ nick ~}}", '{{ nick ?? "" ~}}'],
  ["{{> rwo { item: $ } }}", "{{> row { item: $ } }}"],
  ["{{ items | map('nmae') | join }}", "{{ items | map('name') | join }}"],
  ['{{ address.Postcode ?? "" }}', '{{ address["Post code"] ?? "" }}'],
  ['{{#if status == "shiped"}}{{/if}}', '{{#if status == "shipped"}}{{/if}}'],
  ['{{ nick or "friend" }}', '{{ nick ?? "friend" }}'],
  ["{{#if vip && total}}{{/if}}", "{{#if vip and total}}{{/if}}"],
  ["{{#eahc items as i}}{{/each}}", "{{#each items as i}}{{/each}}"],
  ["{{{ name }}}", "{{ name }}"],
  ["%7B%7B%20name%20%7D%7D", "{{ name }}"],
])("mends %s", (source, mended) => {
  expect(mend(source, checker.check(source)[0])).toBe(mended);
  expect(checker.check(mended)).toEqual([]);
});

it("puts a problem of an include where it is included", () => {
  const problems = checker.check("{{ a }}{{> typo }}{{ name | b }}");
  expect(problems.map(({ template }) => template)).toEqual([undefined, "typo", undefined]);
  expect(problems[1]).toMatchObject({ line: 2, column: 2, includedFrom: [{ start: 7, end: 18 }] });
});

it("speaks Russian, also of syntax", () => {
  const russian = createChecker(engine, { schema: Order, locale: "ru" });
  expect(russian.check("{{#if vip}}{{ vip | round }}").map(({ message }) => message)).toEqual([
    "Блок #if не закрыт: добавьте /if.",
    "Для «round» ожидается число, а «vip» — это да/нет.",
  ]);
});

describe("the engine's settings", () => {
  it("has missing values fail only if they do", () => {
    expect(idsOf(withEngine({ missing: "empty" }).check("{{ nick }}{{ nikc }}"))).toEqual([
      "unknown-name",
    ]);
    expect(withEngine({ missing: "keep" }).check("{{ nick }}")).toMatchObject([
      { severity: "warning" },
    ]);
  });

  it("looks names up as the engine does", () => {
    expect(idsOf(withEngine({ lookup: ignoreCase }).check("{{ NAME }}{{ Nick }}"))).toEqual([
      "maybe-missing.optional",
    ]);
  });

  it("tells of a value that its place in a page would refuse", () => {
    const { check } = withEngine({ plugins: [html()] });
    const codesOf = (source) => check(source).map(({ code }) => code);
    expect(codesOf("Ada <{{ name }}>")).toEqual(["doubtful"]);
    expect(codesOf('<input {{ vip ? "a=1" : "" }}>')).toEqual(["wrong-type"]);
    expect(codesOf('<input {{ vip ? "checked" : "" }} value={{ name }}>{{ name }}')).toEqual([]);
  });

  it("tells what html() refuses, and what loses a capture's markup", () => {
    const { check } = withEngine({ plugins: [html({ raw: false })] });
    expect(check("{{ name | raw }}")).toMatchObject([{ severity: "error", code: "syntax" }]);
    expect(idsOf(check("{{#capture a}}<b>x</b>{{/capture}}{{ a | trim | upper }}"))).toEqual([
      "doubtful.markup",
    ]);
    expect(check("<script>const items = {{ items }};</script>")).toEqual([]);
  });

  it.each([
    [{ delimiters: ["<?", "?>"] }, "<? nmae ?> <?#if nick?><? nick ?><?/if?>"],
    [{ syntax: shellSyntax() }, "$nmae ${nick:-a} ${nick:+$nick} ${nick:-${name}}"],
    [{ syntax: prefixSyntax("@") }, "@nmae @payment.type"],
    [
      { syntax: icuSyntax() },
      "{nmae} {count, plural, one {# item} other {# items}} {status, select, paid {a} other {b}}",
    ],
  ])("reads any syntax: %#", (options, source) => {
    expect(
      withEngine(options)
        .check(source)
        .map(({ params }) => params.name),
    ).toEqual(["nmae"]);
  });
});

describe("plugins", () => {
  it("runs none, and leaves those unchecked that say nothing", () => {
    const run = vi.fn();
    const { check } = withEngine({
      plugins: [{ name: "own", transformers: { load: run }, filters: { money: run } }],
    });
    expect(idsOf(check("{{ load(1).a | money(2) }}{{ nick | money }}"))).toEqual([
      "maybe-missing.optional",
    ]);
    expect(run).not.toHaveBeenCalled();
  });

  it("goes by what a filter means, whatever its name", () => {
    const run = () => {};
    const table = [
      { name: "table", takes: ["object"] },
      { name: "otherwise", takes: ["any"], optional: true },
    ];
    const path = [{ name: "path", takes: ["string"], isPath: true }];
    const filters = {
      word: { run, means: "look-up", args: table },
      solid: { run, means: "compact", gives: { list: "item" } },
      full: { run, means: "non-empty" },
      names: { run, means: "keys" },
      piles: { run, means: "group", args: path, gives: { list: { object: { key: "at-path" } } } },
    };
    const { check } = withEngine({ plugins: [{ name: "own", ...described({ filters }) }] });
    const source = `{{ currency | word({ EUR: "€", USD: "$" }) }} {{ status | word({ paid: "a" }, "b") }}
      {{#each items | map("gift") | solid as gift}}{{ gift }}{{/each}}
      {{#each labels | names as key}}{{ labels[key] }}{{/each}}
      {{#each items | piles("gift") as pile}}{{ pile.key }}{{/each}}
      {{ placed | full | date }}{{ name | full | first ?? "" }}`;
    expect(check(source)).toEqual([]);
    expect(idsOf(check('{{ currency | word({ EUR: "€" }) }}'))).toEqual(["maybe-missing.result"]);
  });
});

describe("object templates", () => {
  it("follows directives, and keeps a whole token's type", () => {
    const template = {
      items: "{{ items }}",
      nick: "{{ nick ?? omit() }}",
      "{{#if coupon as c}}": { code: "{{ c.code }} {{ coupon.code }}" },
      "{{:else}}": { code: null },
      rows: [{ "{{#each items as item}}": { "{{ item.name }}": "{{ item.price * @number }}" } }],
    };
    expect(checker.check(template)).toEqual([]);
  });

  it("names the string that a problem is in", () => {
    const template = {
      a: ["{{ nick }}"],
      b: { "{{#each total as n}}": "{{ n | uper }}" },
      "{{#if vip}}": "{{ name }}",
    };
    expect(checker.check(template)).toMatchObject([
      { code: "maybe-missing", path: ["a", 0], inKey: false },
      { code: "wrong-type", path: ["b", "{{#each total as n}}"], inKey: true },
      { code: "unknown-filter", path: ["b", "{{#each total as n}}"], inKey: false },
      { code: "wrong-type", path: ["{{#if vip}}"] },
    ]);
  });
});

it("checks each message of a catalog against its own schema", () => {
  const messages = {
    en: { brand: "Tea", cart: { items: "{{> brand }} {{ n }}" }, hi: "{{ name }}" },
    ru: { cart: { items: "{{> brand }} {{ name }}" }, hi: null },
  };
  const problems = checker.checkCatalog(messages, {
    schemas: { "cart.items": z.object({ n: z.int() }) },
  });
  expect(problems).toMatchObject([
    { code: "unknown-name", locale: "ru", key: "cart.items", template: "ru/cart.items" },
  ]);
});

describe("a hostile template or schema ends in a limit", () => {
  const doubling = Object.fromEntries(
    Array.from({ length: 40 }, (_, i) => [
      `t${i}`,
      i ? `{{> t${i - 1} }}`.repeat(2) : "{{ name }}",
    ]),
  );
  const fork = (i) => ({ anyOf: [{ required: [`a${i}`] }, { required: [`b${i}`] }] });
  let deep = {};
  for (let i = 0; i < 50_000; i++) deep = { allOf: [deep] };
  it.each([
    ["includes that double", Order, "{{> t39 }}"],
    ["a flood of problems", Order, "{{ x }}".repeat(5000)],
    ["unions that multiply", { allOf: Array.from({ length: 40 }, (_, i) => fork(i)) }, "{{ a0 }}"],
    ["a bottomless schema", deep, "{{ a }}"],
  ])("%s", { timeout: 30_000 }, (_, schema, source) => {
    const problems = createChecker(engine, { schema }).check(source, {
      templates: new Map(Object.entries(doubling)),
    });
    expect(problems.at(-1)).toMatchObject({ severity: "error", code: "limit" });
  });
});

it("refuses what is no engine, schema or template", () => {
  expect(() => createChecker({})).toThrow('"engine" must be');
  expect(() => createChecker(createEngine(), { schema: "{}" })).toThrow('"schema" must be');
  expect(() => createChecker(engine, { shema: {} })).toThrow("schema");
  expect(() => checker.check(undefined)).toThrow("must be a string");
});
