import { expect, it } from "vitest";
import { guessDialect, withConverted } from "../src/foreign.js";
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

it("keeps the escaping and the schema when a partial is converted", () => {
  const [{ sketch }] = GALLERY;
  const { schema, template } = sketch;
  const expected = { escape: "html", schema, template, includes: { footer: "Bye" } };
  expect(withConverted(sketch, "Bye", "liquid", "footer")).toMatchObject(expected);
});
