import type { Sketch } from "./sketch.js";

const template = `{{#layout shop { title: "Your order" } }}
<p>Hi {{ customer.name }}, thanks for order {{ order.id }}.</p>
<table>
  {{#each order.items as item}}
  <tr><td>{{ item.count }} × {{ item.name }}</td>
    <td>{{ item.price * item.count | currency("EUR") }}</td></tr>
  {{/each}}
</table>
{{#if order.coupon}}
<p>Your coupon <b>{{ order.coupon }}</b> pays for shipping.</p>
{{/if}}
{{/layout}}`;

const shop = `<!doctype html>
<html lang="en">
<title>{{ title }}</title>
<style>
  body { margin: 16px 24px; font: 15px/1.5 Georgia, serif; color: #24211c }
  h1 { margin: 0; font-size: 22px; color: #27622f }
  table { width: 100%; border-collapse: collapse }
  td { padding: 5px 0; border-bottom: 1px solid #e2dccf }
  td + td { text-align: right }
  a { color: #27622f }
</style>
<h1>{{ title }}</h1>
{{ @content }}
{{> footer }}
</html>`;

const footer = `<p>
  <a href="https://example.com/track?order={{ order.id }}">Track your parcel</a>
  · Tea Corner
</p>`;

const data = `{
  "customer": { "name": "Ada" },
  "order": {
    "id": "A-1042",
    "coupon": "SPRING",
    "items": [
      { "name": "Sencha <first flush>", "count": 3, "price": 7.9 },
      { "name": "Pot & two cups", "count": 1, "price": 34 }
    ]
  }
}`;

const schema = `{
  "type": "object",
  "required": ["customer", "order"],
  "properties": {
    "customer": {
      "type": "object",
      "required": ["name"],
      "properties": {
        "name": { "type": "string", "description": "The first name" }
      }
    },
    "order": {
      "type": "object",
      "required": ["id", "items"],
      "properties": {
        "id": { "type": "string", "description": "As on the invoice" },
        "coupon": { "type": "string", "description": "The code, if one was used" },
        "items": {
          "type": "array",
          "items": {
            "type": "object",
            "required": ["name", "count", "price"],
            "properties": {
              "name": { "type": "string" },
              "count": { "type": "integer" },
              "price": { "type": "number", "description": "Of one, in euros" }
            }
          }
        }
      }
    }
  }
}`;

export const orderEmail: Partial<Sketch> = {
  template,
  includes: { shop, footer },
  data,
  schema,
  escape: "html",
};
