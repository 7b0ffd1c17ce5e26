import { faker as library } from "@faker-js/faker/locale/en";
import { faker } from "@infill/faker";
import { expect, it, vi } from "vitest";
import { breaches, drifts, optionsOf } from "../../random/test/sweep.js";

vi.spyOn(console, "warn").mockImplementation(() => {});

const options = new Map(
  Object.keys(faker().transformers).map((name) => {
    const [, group, method] = name.split(".");
    return [name, method ? optionsOf(library[group][method]) : ["sex", "provider"]];
  }),
);

it("finds the options that generators read", () => {
  expect(options.get("faker.date.past")).toEqual(expect.arrayContaining(["refDate", "years"]));
});

it("holds every generator to the limits, whatever its arguments", () => {
  expect(breaches(faker(), (name) => options.get(name))).toEqual([]);
});

it("gives the same from every generator on any host, day and turn", () => {
  expect(drifts(faker(), (name) => options.get(name))).toEqual([]);
});
