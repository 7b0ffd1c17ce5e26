import { createChecker } from "@infill/check";
import { shellSyntax } from "@infill/env";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { checker, engine, Order } from "./setup.js";

/** `¦` is the cursor. */
const at = (marked) => [marked.replace("¦", ""), marked.indexOf("¦")];
const odd = createChecker(engine.extend({ delimiters: ["<?", "?>"] }), { schema: Order });

describe("complete", () => {
  it.each([
    ["Hi {{ ¦", "", ["name", "items", "now", "not"], ["upper"]],
    ["{{ na¦me }}", "na", ["name"], []],
    ["{{#each items as item}}{{#if item.¦", "", ["name", "gift"], ["total"]],
    ["{{#each items as item}}{{ @¦", "@", ["@index", "item"], []],
    ["{{#each items as item}}{{/each}}{{ ¦", "", ["name"], ["item"]],
    ['{{#if payment.type == "card"}}{{ vip ? payment.l¦', "l", ["last4"], ["iban"]],
    ["{{ (items | first).¦", "", ["price"], []],
    ["{{ total | cu¦", "cu", ["currency"], ["join"]],
    ["{{ total | ru.p¦", "ru.p", ["ru.plural"], []],
    ['{{ items | map("pr¦', "pr", ["price"], ["total"]],
    ['{{ items | sort("name", { d¦', "d", ["descending"], ["name"]],
    ['{{ parcels | list("¦', "", ["and", "or"], []],
    ['{{#if status == "s¦', "s", ["shipped"], ["name"]],
    ['{{#switch status}}{{:case "¦', "", ["paid"], []],
    ["{{#if vip a¦", "a", ["and"], ["address"]],
    ["{{#e¦", "e", ["each"], [">"]],
    ["{{#if vip}}{{#plural count}}{{:¦", "", ["one", "other"], ["else"]],
    ["{{#if vip}}{{#each items}}{{/¦", "", ["each"], ["if"]],
    ["{{> r¦", "r", ["row"], ["name"]],
    ["{{> row { item: cou¦", "cou", ["coupon"], ["row"]],
  ])("%s", (marked, typed, wanted, unwanted) => {
    const [source, offset] = at(marked);
    const { from, options } = checker.complete(source, offset);
    const labels = options.map(({ label }) => label);
    expect(source.slice(from, offset)).toBe(typed);
    expect(labels).toEqual(expect.arrayContaining(wanted));
    expect(labels.filter((label) => unwanted.includes(label))).toEqual([]);
  });

  it.each([
    "na¦",
    "{{ name }} na¦",
    "{{#if vip}}na¦",
    "{{! na¦",
    "{{#raw}}{{ na¦",
    "{{#each items as na¦",
  ])("offers nothing in %s", (marked) =>
    expect(checker.complete(...at(marked)).options).toEqual([]),
  );

  it("works in other syntaxes", () => {
    const shell = createChecker(engine.extend({ syntax: shellSyntax() }), { schema: Order });
    expect(odd.complete(...at("<? coupon.¦")).options[0].label).toBe("code");
    for (const marked of ["$na¦", "${na¦"])
      expect(shell.complete(...at(marked)).options[0].label).toBe("name");
  });
});

it.each([
  [
    "{{ na¦me }}",
    { label: "name", type: "text", summary: "The customer's full name", start: 3, end: 7 },
  ],
  ["{{ ni¦ck", { type: "text, optional" }],
  ["{{#if nick}}{{ ¦nick", { type: "text" }],
  ["{{ payment.type¦ }}", { type: '"card" or "bank" or "cash"' }],
  ["{{ name | trun¦cate(", { kind: "filter", signature: "truncate(length, ending?)" }],
  ["{{ count | r¦u.plural }}", { label: "ru.plural" }],
  ["{{ no¦w() }}", { kind: "transformer", type: "a date" }],
  ["{{#ea¦ch items as i}}", { kind: "block" }],
  ["{{ total >¦= 1 }}", { kind: "operator", label: ">=" }],
])("describes %s", (marked, wanted) => {
  expect(checker.describe(...at(marked))).toMatchObject(wanted);
});

it("highlights between any delimiters, also what is half typed", () => {
  const source = 'a <?#if a.b > 1?><? f("x") | ru.case ?><?! c ?><? nul';
  const kinds = odd
    .highlight(source)
    .map(({ start, end, kind }) => `${source.slice(start, end)} ${kind}`);
  expect(kinds.filter((it) => !/delimiter|punctuation/.test(it))).toEqual([
    ...["# keyword", "if keyword", "a name", "b property", "> operator", "1 number"],
    ...["f transformer", '"x" string', "| operator", "ru filter", ". filter", "case filter"],
    ...["<?! c ?> comment", "nul name"],
  ]);
});

it.each([
  ["a {{¦", "}}"],
  ["{{¦ {{ a }}", "}}"],
  ["{{¦ a }}", undefined],
  ["{{#if vip}}¦", "{{/if}}"],
  ["{{#if vip}}¦{{/if}}", undefined],
  ["{{#if a}}{{#if b}}¦{{/if}}", "{{/if}}"],
  ["{{#set a = 1}}¦", undefined],
])("closes %s", (marked, closer) => expect(checker.close(...at(marked))).toBe(closer));

describe("fields", () => {
  it("lists paths, with what to insert", () => {
    const schema = z.object({
      a: z.object({ b: z.number().describe("Bee") }).optional(),
      list: z.array(z.string()),
    });
    expect(createChecker(engine, { schema }).fields()).toEqual([
      {
        path: "a.b",
        type: "a number, optional",
        summary: "Bee",
        isOptional: true,
        insert: '{{ a.b ?? "" }}',
      },
      {
        path: "list",
        type: "a list",
        isOptional: false,
        insert: "{{#each list as item}}{{/each}}",
      },
    ]);
  });

  it("offers only what passes the check, and a loop's item inside it", () => {
    const source = "{{#each items as item}}";
    const fields = checker.fields(source);
    expect(fields[0].path).toBe("item.name");
    expect(
      checker.check(`${source}${fields.map(({ insert }) => insert).join("")}{{/each}}`),
    ).toEqual([]);
  });

  it("ends in a recursive schema", () => {
    const schema = {
      properties: { id: { type: "string" }, next: { $ref: "#", description: "Next" } },
    };
    expect(
      createChecker(engine, { schema })
        .fields()
        .map(({ path }) => path),
    ).toEqual(["id", "next.id"]);
  });
});

it("answers at every place of every beginning of a template", () => {
  const whole =
    '{{#each items | sort("name", { descending: true }) as i}}{{ i.price > 1 ? "a\\"" : [1][0] }}{{/each}}';
  for (let end = 0; end <= whole.length; end++) {
    const source = whole.slice(0, end);
    expect(checker.complete(source, end).from).toBeLessThanOrEqual(end);
    expect(checker.describe(whole, end)?.start ?? 0).toBeLessThanOrEqual(end);
    const offsets = checker.highlight(source).flatMap(({ start, end }) => [start, end]);
    expect(offsets).toEqual(offsets.toSorted((a, b) => a - b));
  }
});
