import { z } from "zod";

/** All that a template may read. The descriptions show up in the editor. */
export const Order = z.object({
  number: z.number().int().describe("The order's number"),
  placedAt: z.iso.datetime().describe("When it was placed"),
  customer: z.object({ name: z.string(), nickname: z.string().optional() }),
  items: z.array(z.object({ name: z.string(), price: z.number(), count: z.number().int() })),
  coupon: z.object({ code: z.string(), amount: z.number() }).optional().describe("If one was used"),
  total: z.number().describe("What was paid, in euros"),
  url: z.url().describe("The order's page in the shop"),
});

const placed = (number, day) => ({
  number,
  placedAt: `2031-03-${day}T10:00:00Z`,
  url: `https://shop.example/orders/${number}`,
});

/** They stand in for a shop's database. */
export const orders = [
  {
    ...placed(1041, "08"),
    customer: { name: "Ada" },
    items: [
      { name: "Green tea", price: 19.99, count: 3 },
      { name: "Cup & saucer", price: 12, count: 1 },
    ],
    coupon: { code: "SPRING", amount: 5 },
    total: 66.97,
  },
  {
    ...placed(1042, "09"),
    customer: { name: "Ирина", nickname: "Ира" },
    items: [{ name: "Самовар", price: 240, count: 1 }],
    total: 240,
  },
  {
    ...placed(1043, "10"),
    customer: { name: '<img src=x onerror="alert(1)">' },
    items: [{ name: "<b>Free</b> sample", price: 0, count: 5 }],
    total: 0,
  },
];
