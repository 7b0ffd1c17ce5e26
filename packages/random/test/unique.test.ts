import { createEngine } from "@infill/core";
import { random } from "@infill/random";
import { assertCases } from "@infill/testing";
import { expect, it } from "vitest";

const engine = createEngine({ plugins: [random()] });

it("draws a whole pool within one render, and starts afresh in the next", () => {
  const template = engine.compile('{{ unique("int", 1, 200) }} '.repeat(200));
  for (const seed of [1, 2, undefined]) {
    expect(new Set(template.render({}, { seed }).trim().split(" ")).size).toBe(200);
  }
});

it("holds across renders and engines that share a scope", () => {
  const scope = new Map([["int", new Set(["2"])]]);
  const draw = (seed) =>
    createEngine({ plugins: [random({ scope })] }).render(
      '{{ unique("int", 1, 4) }}',
      {},
      { seed },
    );
  expect([draw(1), draw(1), draw(1)].sort()).toEqual(["1", "3", "4"]);
  expect(() => draw(1)).toThrow('The pool of "int" is exhausted');
  scope.clear();
  expect(draw(1)).toMatch(/^[1-4]$/);
});

it("still says that the pool is exhausted when the steps run out first", () => {
  const scope = new Map([["int", new Set(Array.from({ length: 9000 }, (_, n) => `${n}`))]]);
  const tight = createEngine({ plugins: [random({ scope })], limits: { steps: 200_000 } });
  expect(() => tight.render('{{ unique("int", 0, 8999) }}')).toThrow(
    expect.objectContaining({ code: "limit", message: expect.stringContaining("exhausted") }),
  );
});

it("compares values as they print, and refuses bad calls", () =>
  assertCases(engine, [
    { template: '{{ unique("pick", [{ a: 1 }]).a }}', expected: "1" },
    {
      template: '{{ unique("pick", [{ a: 1 }]) }}'.repeat(2),
      error: "plugin",
      message: "exhausted",
    },
    { template: '{{ unique("pick", []) ?? "none" }}', expected: "none" },
    { template: '{{ unique("itn", 1, 2) }}', error: "unknown-transformer", message: "int?" },
    { template: "{{ unique(a, 3, 3) }}", data: { a: "int" }, expected: "3" },
    { template: "{{ unique(a) }}", data: { a: "secret" }, error: "plugin", message: "name of a" },
    { template: "{{ unique(int(1, 2)) }}", error: "plugin", message: "name of a transformer" },
  ]));

it("gives the same text whether its transformer and arguments wait or not", async () => {
  const build = (wait) =>
    engine.extend({
      plugins: [{ name: "slow", transformers: { slow: (args, c) => wait(c.call("int", args)) } }],
    });
  const source =
    '{{ unique("int", 1, slow(3, 3)) }}{{ unique("int", 1, 3) }}' +
    '{{ unique("slow", 1, 3) }}'.repeat(3);
  const late = build((value) => new Promise((resolve) => setImmediate(resolve, value)));
  for (let seed = 0; seed < 30; seed++) {
    const expected = build((value) => value).render(source, {}, { seed });
    expect(await late.renderAsync(source, {}, { seed })).toBe(expected);
  }
});
