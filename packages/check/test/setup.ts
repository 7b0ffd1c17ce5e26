import { createChecker } from "@infill/check";
import { createEngine } from "@infill/core";
import { logic } from "@infill/logic";
import { standard } from "@infill/preset";
import { z } from "zod";

const Category = z.object({
  name: z.string(),
  get children() {
    return z.array(Category);
  },
});

export const Order = z.object({
  name: z.string().describe("The customer's full name"),
  nick: z.string().optional(),
  note: z.string().nullable(),
  vip: z.boolean(),
  total: z.number(),
  count: z.int(),
  tip: z.number().nullable(),
  discount: z.number().optional(),
  placed: z.iso.datetime(),
  shipped: z.date().optional(),
  email: z.email(),
  status: z.enum(["paid", "shipped", "refunded"]),
  currency: z.enum(["EUR", "USD"]),
  coupon: z.object({ code: z.string(), percent: z.number().optional() }).optional(),
  address: z.object({ city: z.string(), "Post code": z.string().regex(/^\d{5}$/) }).nullable(),
  items: z.array(z.object({ name: z.string(), price: z.number(), gift: z.string().optional() })),
  parcels: z.array(z.string()).min(1),
  tags: z.array(z.string()).optional(),
  payment: z.discriminatedUnion("type", [
    z.object({ type: z.literal("card"), last4: z.string() }),
    z.object({ type: z.literal("bank"), iban: z.string() }),
    z.object({ type: z.literal("cash") }),
  ]),
  labels: z.record(z.string(), z.string()),
  point: z.tuple([z.number(), z.string()]),
  category: Category,
  extra: z.unknown(),
});

export const templates = {
  page: "<h1>{{ title ?? 'Shop' }}</h1>{{#if preheader}}{{ preheader }}{{/if}}{{ @content }}",
  row: "{{ item.name }}",
  code: "{{ coupon.code }}",
  typo: "\n {{#if nmae}}x{{/if}}",
  tree: "{{ node.name }}{{#each node.children as child}}{{> tree { node: child } }}{{/each}}",
  setter: "{{#set inner = 1}}",
};

export const engine = createEngine({ plugins: [standard(), logic({ templates })] });
export const checker = createChecker(engine, { schema: Order });

export const idsOf = (problems) => problems.map((problem) => problem.messageId);
export const mend = (source, { fix }) =>
  source.slice(0, fix.start) + fix.text + source.slice(fix.end);
