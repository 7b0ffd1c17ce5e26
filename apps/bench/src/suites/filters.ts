import { createEngine } from "@infill/core";
import { escapeHtml, lists, text } from "@infill/filters";
import Handlebars from "handlebars";
import { Liquid } from "liquidjs";
import { compare } from "../compare.js";

const posts = Array.from({ length: 64 }, (_, i) => ({
  title: `Fish & chips, part ${i}`,
  author: { name: `  Writer ${i} `, email: `Writer${i}@Example.com` },
  tags: ["food", `tag${i % 7}`, "<new>"],
  body: `${"A plain sentence about supper. ".repeat(1 + (i % 4))}Is 1 < ${i}?`,
}));
const postAt = (index: number): object => posts[index % posts.length] as object;

const handlebars = Handlebars.create();
handlebars.registerHelper({
  upper: (value: string) => value.toUpperCase(),
  lower: (value: string) => value.toLowerCase(),
  trim: (value: string) => value.trim(),
  join: (list: string[], separator: string) => list.join(separator),
});
const engine = createEngine({ plugins: [text(), lists()], escape: escapeHtml });
const liquid = new Liquid({ outputEscape: "escape" });

const CARD = {
  infill:
    '<h1>{{ title | upper }}</h1><a href="mailto:{{ author.email | lower }}">' +
    '{{ author.name | trim }}</a><i>{{ tags | join(", ") }}</i><p>{{ body }}</p>',
  handlebars:
    '<h1>{{upper title}}</h1><a href="mailto:{{lower author.email}}">' +
    '{{trim author.name}}</a><i>{{join tags ", "}}</i><p>{{body}}</p>',
  liquid:
    '<h1>{{ title | upcase }}</h1><a href="mailto:{{ author.email | downcase }}">' +
    '{{ author.name | strip }}</a><i>{{ tags | join: ", " }}</i><p>{{ body }}</p>',
};

for (const [name, times] of [
  ["one card of five tokens", 1],
  ["ten cards", 10],
] as const) {
  const ours = engine.compile(CARD.infill.repeat(times));
  const theirs = handlebars.compile(CARD.handlebars.repeat(times));
  const parsed = liquid.parse(CARD.liquid.repeat(times));
  compare({
    title: `Filters and HTML escaping: ${name}`,
    contenders: {
      Infill: (i) => ours.render(postAt(i)),
      Handlebars: (i) => theirs(postAt(i)),
      LiquidJS: (i) => liquid.renderSync(parsed, postAt(i)),
    },
  });
}
