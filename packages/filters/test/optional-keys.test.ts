import { createEngine } from "@infill/core";
import { lists } from "@infill/filters";
import { expect, it } from "vitest";

const engine = createEngine({ plugins: [lists()] });
const count = (key, other) =>
  engine.render("{{ items | where(key) | length }}", { key, items: [{ [other]: 1 }] });

it.each(["tax tag", "rate date", "tag tags", "line2 line1", "sale name"])(
  "takes %s for two keys",
  (pair) => {
    expect(count(...pair.split(" "))).toBe("0");
  },
);

it.each(["nmae name", "prise price", "Name name"])("takes %s for a typo", (pair) => {
  expect(() => count(...pair.split(" "))).toThrow("Did you mean");
});
