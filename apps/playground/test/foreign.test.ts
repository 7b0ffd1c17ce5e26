import { expect, it } from "vitest";
import { guessDialect } from "../src/foreign.js";
import { GALLERY } from "../src/gallery.js";

it.each([
  ["{% if a %}b{% endif %}", "liquid"],
  ["{{ a | default: 1 }}", "liquid"],
  ["{{#each items}}{{name}}{{/each}}", "handlebars"],
  ["{{#unless a}}b{{/unless}}", "handlebars"],
  ["{{{ body }}}", "handlebars"],
  ["{{#each items as item}}{{ item }}{{/each}}", undefined],
  ["{{ a ? (b | upper) : c }} 50{% off", undefined],
  ...GALLERY.map(({ sketch }) => [sketch.template, undefined]),
])("guesses the language of template %#", (text, dialect) => {
  expect(guessDialect(text)).toBe(dialect);
});
