import { createChecker } from "@infill/check";
import { createEngine } from "@infill/core";
import { logic } from "@infill/logic";
import { standard } from "@infill/preset";
import { median } from "../compare.js";

const FIELDS_PER_SECTION = 10;
const engine = createEngine({ plugins: [standard(), logic()] });

const object = (properties: object, optional: string[] = []): object => ({
  type: "object",
  properties,
  required: Object.keys(properties).filter((key) => !optional.includes(key)),
});

function schemaOf(fields: number): object {
  const section = (): object =>
    object(
      {
        title: { type: "string" },
        status: { enum: ["new", "paid", "sent"] },
        placed: { type: "string", format: "date-time" },
        total: { type: "number" },
        coupon: object({ code: { type: "string" } }),
        items: {
          type: "array",
          items: object({ name: { type: "string" }, price: { type: "number" } }),
        },
      },
      ["coupon"],
    );
  const count = fields / FIELDS_PER_SECTION;
  return object(
    Object.fromEntries(Array.from({ length: count }, (_, i) => [`order${i}`, section()])),
  );
}

/** Mostly tokens, and so harder than an email of its size. */
function templateOf(bytes: number, fields: number): string {
  let source = "";
  for (let i = 0; source.length < bytes; i++) {
    const order = `order${(i * 7) % (fields / FIELDS_PER_SECTION)}`;
    source += `<h2>{{ ${order}.title | upper }}, {{ ${order}.placed | date("d MMM") }}</h2>
{{#if ${order}.coupon and ${order}.status == "paid"}}<p>{{ ${order}.coupon.code }}</p>{{/if}}
{{#set sum${i} = 0}}{{#each ${order}.items as item}}{{#set sum${i} = sum${i} + item.price}}
<tr><td>{{ @number }}. {{ item.name }}</td><td>{{ item.price | currency("EUR") }}</td></tr>
{{/each}}<p>{{ ${order}.total - sum${i} | round(2) }}</p>\n`;
  }
  return source;
}

function milliseconds(work: () => void): number {
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

console.log("\nA new checker and one check: processor time");
for (const [bytes, fields] of [
  [50_000, 1000],
  [500_000, 1000],
  [50_000, 10_000],
  [500_000, 10_000],
] as const) {
  const [schema, source] = [schemaOf(fields), templateOf(bytes, fields)];
  const check = (): void => {
    const [problem] = createChecker(engine, { schema }).check(source);
    if (problem) throw new Error(problem.message);
  };
  const times = Array.from({ length: bytes > 50_000 ? 7 : 41 }, () => milliseconds(check));
  const label = `${bytes / 1000} kB, ${fields} fields`;
  console.log(`  ${label.padEnd(24)}${median(times).toFixed(1).padStart(8)} ms`);
}
