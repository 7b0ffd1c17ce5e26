import { createEngine } from "@infill/core";
import { createGuard } from "@infill/random/provider";
import { assertCases } from "@infill/testing";
import { expect, it, vi } from "vitest";
import { breaches } from "./sweep.js";

const guard = createGuard();
const row = { code: "EUR" };
const work = vi.fn(() => "");
const transformers = {
  echo: guard.wrap((args) => args, { takes: [undefined, "range", "date"] }),
  work: guard.wrap(work, { options: { count: "size" } }),
  first: guard.wrap(([list]) => list.shift(), { takes: ["list"] }),
  row: guard.wrap(() => row),
  spin: guard.wrap(() => {
    for (;;) guard.random();
  }),
  fail: guard.wrap(([text, number]) => {
    throw new Error(`Bad ${text?.toUpperCase() ?? "number"} ${number * 100}.`);
  }),
};
const engine = createEngine({ plugins: [{ name: "lib", transformers }], limits: { steps: 1e5 } });

it("reads arguments by their kinds, and quotes none", () =>
  assertCases(engine, [
    {
      template: '{{ echo({ min: "1", name: "2" }, { max: "3" }, "2020-01-02T03:04") }}',
      expected: '[{"min":1,"name":"2"},{"min":0,"max":3},"2020-01-02T03:04:00.000Z"]',
    },
    { template: "{{ echo(1, { min: 1 }) }}", error: "plugin", message: '"max"' },
    { template: "{{ echo(1, 1.5) }}", error: "plugin", message: "whole number" },
    { template: '{{ echo(1, 1, "01/02/2020") }}', error: "plugin", message: "Expected a date" },
    { template: '{{ echo("constructor") }}', error: "plugin", message: "inherits" },
    { template: "{{ spin() }}", error: "limit" },
    { template: "{{ fail(null, 42) }}", error: "plugin", message: "Bad number …" },
    { template: '{{ fail("hunter") }}', error: "plugin", message: "not one that the generator" },
  ]));

it("refuses a huge count before any work", () => {
  expect(() => engine.render("{{ work({ count: 1e9 }) }}")).toThrow("limits.steps");
  const data = { by: "x".repeat(5000) };
  expect(() => engine.render("{{ work({ count: 1000, by: by }) }}", data)).toThrow("limits.steps");
  expect(work).not.toHaveBeenCalled();
});

it("keeps the library's tables and the caller's data apart", () => {
  engine.compile("{{ row() }}").evaluate().code = "changed";
  expect(row.code).toBe("EUR");
  const list = [new URL("https://example.com")];
  expect(engine.compile("{{ first(list) }}").evaluate({ list })).toBe(list[0]);
  expect(list).toHaveLength(1);
});

it("has no context outside a call", () => {
  expect(() => guard.random()).toThrow("outside a guarded call");
});

it("is what the sweep would miss in an unguarded library", () => {
  const bare = { name: "bare", transformers: { read: ([key]) => `${{}[key]}` } };
  expect(breaches(bare, () => []).join()).toContain("native code");
});
