import { createEngine } from "@infill/core";
import { escapeHtml, lists, text } from "@infill/filters";
import { jit } from "@infill/jit";
import { logic } from "@infill/logic";
import { Eta } from "eta";
import Handlebars from "handlebars";
import { Liquid } from "liquidjs";
import { compare } from "../compare.js";
import { COMPOSED, EMAIL, orderOf, PARTS, TABLE } from "../emails.js";

const engine = createEngine({
  plugins: [text(), lists(), logic({ templates: PARTS.infill })],
  escape: escapeHtml,
});
const handlebars = Handlebars.create();
handlebars.registerPartial(PARTS.handlebars);
handlebars.registerHelper({
  upper: (value: string) => value.toUpperCase(),
  join: (list: string[], separator: string) => list.join(separator),
  gt: (a: number, b: number) => a > b,
});
const liquid = new Liquid({ outputEscape: "escape", templates: PARTS.liquid, cache: true });
const eta = new Eta({ autoTrim: false });
for (const [name, source] of Object.entries(PARTS.eta)) eta.loadTemplate(`@${name}`, source);

const orders = Array.from({ length: 64 }, (_, index) => orderOf(index, 12));
const longOrders = [orderOf(0, 10_000), orderOf(1, 10_000)];

for (const [title, sources, all] of [
  ["An order email of 12 items", EMAIL, orders],
  ["The same with filters, a layout and includes", COMPOSED, orders],
  ["A table of 10,000 rows", TABLE, longOrders],
] as const) {
  const orderAt = (index: number): object => all[index % all.length] as object;
  const ours = engine.compile(sources.infill);
  const generated = jit(ours);
  const theirs = handlebars.compile(sources.handlebars);
  const parsed = liquid.parse(sources.liquid);
  const compiled = eta.compile(sources.eta);
  compare({
    title,
    contenders: {
      Infill: (i) => ours.render(orderAt(i)),
      Handlebars: (i) => theirs(orderAt(i)),
      LiquidJS: (i) => liquid.renderSync(parsed, orderAt(i)),
    },
  });
  compare({
    title: `${title}, as generated code`,
    contenders: {
      "Infill, jit": (i) => generated.render(orderAt(i)),
      Eta: (i) => eta.render(compiled, orderAt(i)),
    },
  });
}

const orderAt = (index: number): object => orders[index % orders.length] as object;
compare({
  title: "The order email, parsed for one render",
  contenders: {
    Infill: (i) => engine.compile(EMAIL.infill).render(orderAt(i)),
    Handlebars: (i) => handlebars.compile(EMAIL.handlebars)(orderAt(i)),
    LiquidJS: (i) => liquid.parseAndRenderSync(EMAIL.liquid, orderAt(i)),
  },
});
