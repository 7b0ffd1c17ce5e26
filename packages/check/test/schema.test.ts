import { createChecker, inferSchema } from "@infill/check";
import { Type } from "@sinclair/typebox";
import Ajv from "ajv";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { checker, engine, idsOf, Order } from "./setup.js";

const text = { type: "string" };
const object = (properties, more = {}) => ({
  type: "object",
  properties,
  required: Object.keys(properties),
  ...more,
});

// Each has a template that is right, and one that is wrong.
const SCHEMAS = {
  "OpenAPI's nullable and allOf": [
    object(
      {
        pet: {
          allOf: [{ $ref: "#/components/schemas/a~1b" }, object({ age: { type: "integer" } })],
          nullable: true,
        },
      },
      { components: { schemas: { "a/b": object({ name: text }) } } },
    ),
    "{{#if pet}}{{ pet.name }}{{ pet.age + 1 }}{{/if}}",
    ["{{ pet.name }}{{ pet.nope ?? 1 }}", "maybe-missing.null", "unknown-name"],
  ],
  "TypeBox's recursion, records and tuples": [
    Type.Object({
      node: Type.Recursive((Node) => Type.Object({ id: Type.String(), next: Type.Optional(Node) })),
      counts: Type.Record(Type.String(), Type.Number()),
      pair: Type.Tuple([Type.Date(), Type.Boolean()]),
    }),
    "{{ node.next.next.id ?? node.id }}{{ counts.a + 1 ?? 0 }}{{ pair[0] | date }}",
    [
      "{{ node.next.di }}{{ counts.a }}{{ pair[1] + 1 }}",
      "unknown-name",
      "maybe-missing.optional",
      "wrong-type",
    ],
  ],
  "the output of Zod's defaults, and its intersections": [
    z.object({ a: z.string().default("x") }).and(z.object({ b: z.date() })),
    "{{ a }}{{ b | date }}",
    ["{{ b + 1 }}", "wrong-type"],
  ],
  "one of two fields": [
    { properties: { a: text, b: text }, oneOf: [{ required: ["a"] }, { required: ["b"] }] },
    "{{ a ?? b }}",
    ["{{ a }}", "maybe-missing.optional"],
  ],
  "an open object": [
    object({ a: text }, { additionalProperties: true }),
    "{{ b.c }}",
    ["{{ a.b }}", "unknown-name"],
  ],
  "a reference to another document": [
    object({ a: { allOf: [{ $ref: "other.json" }, object({ b: text })] } }),
    "{{ a.b }}{{ a.c }}",
    ["{{ c }}", "unknown-name"],
  ],
  "a condition": [
    object(
      { kind: text },
      {
        if: { properties: { kind: { const: "a" } } },
        // biome-ignore lint/suspicious/noThenProperty: it is JSON Schema's keyword
        then: object({ b: text }),
      },
    ),
    '{{#if kind == "a"}}{{ b }}{{/if}}',
    ["{{ c }}", "unknown-name"],
  ],
  "a reference to itself": [
    object({ a: { $ref: "#/properties/a" } }),
    "{{ a.b }}",
    ["{{ b }}", "unknown-name"],
  ],
  "a list at the top": [
    { type: "array", items: text, minItems: 1 },
    "{{ 0 }}",
    ["{{ 1 }}", "maybe-missing.empty"],
  ],
};

it.each(Object.entries(SCHEMAS))("reads %s", (_, [schema, right, [wrong, ...ids]]) => {
  const { check } = createChecker(engine, { schema });
  expect(check(right)).toEqual([]);
  expect(idsOf(check(wrong))).toEqual(ids);
});

describe("sample", () => {
  it("fits, and has the optional fields", () => {
    expect(Order.parse(checker.sample())).toMatchObject({
      nick: "Sample nick",
      items: { length: 2 },
    });
  });

  it("keeps to bounds, patterns and examples", () => {
    const schema = z.object({
      share: z.number().gt(0).lt(1),
      step: z.int().min(11).multipleOf(5),
      debt: z.int().negative(),
      code: z.string().length(3),
      sku: z.string().regex(/^(?:AB|CD)-\d{4}[a-z]?$/),
      id: z.uuid(),
      city: z.string().meta({ examples: ["Tver"] }),
      three: z.array(z.boolean()).min(3),
    });
    expect(schema.parse(createChecker(engine, { schema }).sample()).city).toBe("Tver");
  });
});

describe("inferSchema", () => {
  it("tells what is required, and of what type", () => {
    const source =
      "{{ nick ?? name }}{{#if coupon}}{{ coupon.code }}{{/if}}{{#each items as i}}{{ i.price * 2 }}{{/each}}";
    expect(inferSchema(engine.compile(source))).toEqual({
      $schema: "https://json-schema.org/draft/2020-12/schema",
      type: "object",
      properties: {
        nick: {},
        name: {},
        coupon: object({ code: {} }),
        items: { type: "array", items: object({ price: { type: "number" } }) },
      },
      required: ["name", "items"],
    });
  });

  it.each([
    '{{ items[1].name }} {{ tags | join }} {{ at | date }} {{ rows | sum("a.b") }} {{ name.length }}',
    '{{#each items | where("ok") | groupBy("kind") as g}}{{ g.key }}{{#each g.items as i}}{{ i.n }}{{/each}}{{/each}}',
    "{{#set who = user}}{{#if not who.nick}}{{ who.name }}{{:else}}{{ who.nick }}{{/if}}",
    "{{#each items as item}}{{> row }}{{/each}}{{#layout page { title: a } }}{{ b > 1 ? c : d }}{{/layout}}",
    "{{#each items as item}}{{ item }}{{/each}}{{ items.length }}{{ labels[status] ?? 1 }}",
    "{{> tree { node: top } }}",
    { "{{#each rows as row}}": { id: "{{ row.id + 1 }}" } },
  ])("gives a schema against which its template passes: %j", (template) => {
    const schema = inferSchema(template, { engine });
    const { check, sample } = createChecker(engine, { schema });
    expect(check(template)).toEqual([]);
    const { $schema: _, ...plain } = schema;
    expect(new Ajv({ strict: false, validateFormats: false }).validate(plain, sample())).toBe(true);
  });
});
