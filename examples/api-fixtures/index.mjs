// Prints orders for an API's tests, one JSON object to a line: node index.mjs [count] [seed]
import { createEngine } from "@infill/core";
import { faker } from "@infill/faker";
import { lists } from "@infill/filters";
import { compileObject } from "@infill/objects";
import { random } from "@infill/random";

const [count = "3", seed = "7"] = process.argv.slice(2);

// With a shared scope, no two orders get the same number.
const engine = createEngine({ plugins: [faker(), lists(), random({ scope: new Map() })] });

const order = compileObject(
  {
    number: "{{ unique('int', 1000, 9999) }}",
    placedAt: "{{ faker.date.recent({ days: 30 }) }}",
    status: "{{ pick(['paid', 'shipped', 'refunded'], [5, 4, 1]) }}",
    customer: {
      name: "{{ (faker.identity() as buyer).fullName }}",
      email: "{{ buyer.email }}",
    },
    items: {
      "{{#each range(int(1, 3)) as i}}": {
        product: "{{ faker.commerce.productName() }}",
        price: "{{ faker.commerce.price({ max: 200 }) }}",
        quantity: "{{ int(1, 4) }}",
      },
    },
    coupon: "{{ maybe(0.3) ? faker.string.alpha({ length: 6, casing: 'upper' }) : omit() }}",
  },
  { engine },
);

for (let index = 0; index < Number(count); index++) {
  console.log(JSON.stringify(order.render({}, { seed: `${seed}:${index}` })));
}
