import { chance } from "@infill/chance";
import Chance from "chance";
import { expect, it } from "vitest";
import { breaches, drifts, optionsOf } from "../../random/test/sweep.js";

const library = new Chance(1);

function optionsByName(name) {
  const generate = library[name.replace("chance.", "")];
  // Chance reads the defaults that it has just written, which the spy would not give back.
  const written = [...`${generate}`.matchAll(/[oO]ptions\.(\w+)/g)].map((match) => match[1]);
  return [...new Set([...written, ...optionsOf((spy) => generate.call(library, spy))])];
}

it("finds the options that generators read", () => {
  expect(optionsByName("chance.word")).toEqual(expect.arrayContaining(["syllables", "capitalize"]));
});

it("holds every generator to the limits, whatever its arguments", () => {
  expect(breaches(chance(), optionsByName)).toEqual([]);
});

it("gives the same from every generator on any host, day and turn", () => {
  expect(drifts(chance(), optionsByName)).toEqual([]);
});

it("would notice a generator that reads the clock or the zone", () => {
  const transformers = { clock: () => Date.now(), zone: () => new Date(0).getHours() };
  const found = drifts({ name: "bad", transformers }, () => []);
  expect(found).toEqual(expect.arrayContaining(["clock([])", "zone([])"]));
});
