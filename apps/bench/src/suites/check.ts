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

const MARKUP =
  '<td style="padding: 8px 0; font-family: Helvetica, Arial, sans-serif">Thanks</td>\n';

/** With no `markup` between its sections it is mostly tokens. */
function templateOf(bytes: number, fields: number, markup = ""): string {
  let source = "";
  for (let i = 0; source.length < bytes; i++) {
    const order = `order${(i * 7) % (fields / FIELDS_PER_SECTION)}`;
    source += `<h2>{{ ${order}.title | upper }}, {{ ${order}.placed | date("d MMM") }}</h2>
{{#if ${order}.coupon and ${order}.status == "paid"}}<p>{{ ${order}.coupon.code }}</p>{{/if}}
{{#set sum${i} = 0}}{{#each ${order}.items as item}}{{#set sum${i} = sum${i} + item.price}}
<tr><td>{{ @number }}. {{ item.name }}</td><td>{{ item.price | currency("EUR") }}</td></tr>
{{/each}}<p>{{ ${order}.total - sum${i} | round(2) }}</p>\n${markup}`;
  }
  return source;
}

function milliseconds(work: () => void): number {
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

const SIZES = [
  [50_000, 1000],
  [500_000, 1000],
  [50_000, 10_000],
] as const;
const KINDS = { email: MARKUP.repeat(12), "mostly tokens": "" };

// Otherwise the first row would time the JavaScript compiler.
for (let i = 0; i < 30; i++) {
  createChecker(engine, { schema: schemaOf(1000) }).check(templateOf(50_000, 1000));
}

console.log("\nA new checker and one check, beside a compile: processor time");
for (const [kind, markup] of Object.entries(KINDS)) {
  for (const [bytes, fields] of SIZES) {
    const [schema, source] = [schemaOf(fields), templateOf(bytes, fields, markup)];
    const check = (): void => {
      const [problem] = createChecker(engine, { schema }).check(source);
      if (problem) throw new Error(problem.message);
    };
    const cells = [check, () => engine.compile(source)].map((work) => {
      const times = Array.from({ length: bytes > 50_000 ? 3 : 21 }, () => milliseconds(work));
      return `${median(times).toFixed(1).padStart(8)} ms`;
    });
    const label = `${kind}, ${bytes / 1000} kB, ${source.split("{{").length - 1} tags, ${fields} fields`;
    console.log(`  ${label.padEnd(52)}${cells.join("")}`);
  }
}
