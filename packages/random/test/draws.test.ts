import { createEngine } from "@infill/core";
import { random } from "@infill/random";
import { assertCases, assertPlugin } from "@infill/testing";
import { expect, it } from "vitest";

const engine = createEngine({ plugins: [random()] });

/** The share of 6,000 seeds that gives each text. */
function shares(template) {
  const counts = {};
  for (let seed = 0; seed < 6000; seed++) {
    const text = engine.render(template, {}, { seed });
    counts[text] = (counts[text] ?? 0) + 1 / 6000;
  }
  return counts;
}
const near = (wanted) =>
  Object.fromEntries(
    Object.entries(wanted).map(([key, share]) => [key, expect.closeTo(share, 1.4)]),
  );

it.each([
  ['{{ pick(["a", "b"]) }}', { a: 0.5, b: 0.5 }],
  ['{{ pick(["a", "b", "c", "d"], [0, 1, 0, "3"]) }}', { b: 0.25, d: 0.75 }],
  ["{{ int(-1, 1) }}", { "-1": 1 / 3, 0: 1 / 3, 1: 1 / 3 }],
  ['{{ int(0.5, "2.5") }}', { 1: 0.5, 2: 0.5 }],
  ["{{ maybe() }}", { true: 0.5, false: 0.5 }],
  ["{{ maybe(0.1) }}", { true: 0.1, false: 0.9 }],
  ["{{ maybe(0) }} {{ maybe(1) }}", { "false true": 1 }],
  ["{{ int(0, 1) }}{{ int(0, 1) }}", { "00": 0.25, "01": 0.25, 10: 0.25, 11: 0.25 }],
])("%s is spread as it should be", (template, wanted) => {
  expect(shares(template)).toEqual(near(wanted));
});

it("shuffles into every order alike", () => {
  const found = Object.values(shares("{{ [1, 2, 3] | shuffle }}"));
  expect(found).toEqual(Array(6).fill(expect.closeTo(1 / 6, 1.4)));
});

it("leaves the other values alone when a token is added", () => {
  const render = (template) => engine.render(template, {}, { seed: 7 });
  const longer = render("{{ maybe() }}|{{ int(1, 1e9) }} {{ int(1, 2e9) }}");
  expect(longer.split("|")[1]).toBe(render("{{ int(1, 1e9) }} {{ int(1, 2e9) }}"));
});

it("handles edges and refuses bad arguments", () =>
  assertCases(engine, [
    { template: '{{ pick([]) ?? "none" }}', expected: "none" },
    { template: "{{ pick(users).name }}", data: { users: [{ name: "Ada" }] }, expected: "Ada" },
    { template: "{{ pick(list) }}", data: { list: [() => 1] }, error: "missing" },
    { template: '{{ pick("a", "b") }}', error: "plugin", message: "Expected a list" },
    { template: "{{ pick([1, 2], [1]) }}", error: "plugin", message: "one for each item" },
    { template: "{{ pick([1, 2], [1, -1]) }}", error: "plugin", message: "negative" },
    { template: "{{ pick([1, 2], [0, 0]) }}", error: "plugin", message: "above 0" },
    { template: "{{ pick([1, 2], [1e308, 1e308]) }}", error: "plugin", message: "finite" },
    { template: "{{ int(5, 5) }}", expected: "5" },
    { template: "{{ int(5) }}", error: "plugin", message: "a maximum" },
    { template: "{{ int(2, 1) }}", error: "plugin", message: "No whole number" },
    { template: "{{ int(0, 1e16) }}", error: "plugin", message: "2^53" },
    { template: "{{ maybe(50) }}", error: "plugin", message: "from 0 up to 1" },
    { template: '{{ "abc" | shuffle }}', error: "plugin", message: "Expected a list" },
  ]));

it("refuses bad options", () => {
  expect(() => random({ scope: {} })).toThrow("must be a Map");
  expect(() => random({ scop: new Map() })).toThrow("Did you mean scope?");
});

it("follows the rules for plugins", () =>
  assertPlugin(random, [
    { template: "{{ pick(list, [1, 2, 3]) }} {{ list | shuffle }}", data: { list: [1, 2, 3] } },
    { template: '{{ maybe() }} {{ unique("int", 1, 2) }} {{ unique("int", 1, 2) }}' },
  ]));
