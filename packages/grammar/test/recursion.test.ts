import { createEngine } from "@infill/core";
import { grammar } from "@infill/grammar";
import { random } from "@infill/random";
import fc from "fast-check";
import { expect, it } from "vitest";
import { textsOf } from "./texts.js";

const build = (rules, limits) => createEngine({ plugins: [grammar(rules), random()], limits });
const rarely = (text) => ({ text, weight: 1e-9 });

it.each([3, 64, 200])("steers to an end near a depth limit of %i, and not before", (depth) => {
  const engine = build(
    { a: ["({{ a() }}", rarely("{{ b() }}")], b: "{{ c() }}", c: "." },
    { depth },
  );
  const { length } = engine.render("{{ a() }}", {}, { seed: 1 });
  expect(length).toBeLessThanOrEqual(depth);
  expect(length).toBeGreaterThan(depth - 10);
});

it("steers a grammar that branches, each time afresh", () => {
  const engine = build({
    tree: ["{{ tree() }}{{ twig() }}{{ tree() }}", rarely("x")],
    twig: "{{ tree() }}",
  });
  const trees = engine.render("{{ tree({ times: 3 }) }}", {}, { seed: 1 }).split(" ");
  for (const tree of trees) expect(tree).toMatch(/^x{200,5000}$/);
});

it("does not take a long repetition for recursion", () => {
  const engine = build({ all: "{{ one({ times: 5000 }) }}", one: ["a", "{{ b() }}"], b: "b" });
  expect(engine.render("{{ all() }}", {}, { seed: 1 }).slice(-100)).toContain("b");
});

it("avoids a rule that cannot end, and names it when it is called", () => {
  const engine = build({ a: ["x", "{{ ping() }}"], ping: "{{ pong() }}", pong: "{{ ping() }}" });
  expect(textsOf(engine, "{{ a() }}")).toEqual(["x"]);
  expect(() => engine.render("{{ ping() }}")).toThrow(
    expect.objectContaining({
      code: "limit",
      message: expect.stringContaining('"ping" cannot end'),
    }),
  );
});

it("lets a rule end by a choice, and names it if it does not", () => {
  const engine = build({ a: '-{{ maybe(p) ? a() : "" }}' });
  expect(textsOf(engine, "{{ a() }}", { p: 0.5 })).toEqual(expect.arrayContaining(["-", "---"]));
  expect(() => engine.render("{{ a() }}", { p: 1 })).toThrow(/^a:1:2: .*limits\.depth/);
});

it("sees a rule that is called through unique", () => {
  const engine = build({ a: ['-{{ unique("a") }}', rarely(".")] });
  expect(engine.render("{{ a() }}", {}, { seed: 1 })).toMatch(/^-{20,}\.$/);
});

const NAMES = ["a", "b", "c"];
const token = fc
  .constantFrom(...NAMES)
  .chain((rule) =>
    fc.constantFrom(
      `{{ ${rule}() }}`,
      `{{ ${rule}() as x }}`,
      `{{ slow() ? ${rule}({ alliterate: true }) : "" }}`,
      `{{ ${rule}({ times: 2 }) }}`,
      `{{ unique("${rule}", { times: 2 }).length }}`,
      "{{ word({ unique: slow() }) }}",
      "{{ slow() }}",
      "{{ slow() as x }}",
      "{{ x ?? 0 }}",
      "{{ mood() }}",
    ),
  );
const entry = fc.array(token, { minLength: 1, maxLength: 3 }).map((tokens) => tokens.join(" "));
const rule = fc.array(entry, { maxLength: 2 }).map((entries) => [...entries, "{{ word() }}"]);

it("ends any grammar that can, with the same text whether its transformers wait or not", async () => {
  const word = Array.from({ length: 900 }, (_, n) => n.toString(36));
  const mood = [{ text: "glad", when: { x: true } }, "calm"];
  const engineOf = (rules, wait) =>
    createEngine({
      plugins: [
        grammar({ ...rules, word, mood }),
        random(),
        { name: "slow", transformers: { slow: (_, c) => wait(c.random() < 0.5, c.random()) } },
      ],
      limits: { depth: 9 },
    });
  const later = async (value, delay) => {
    for (let turn = 0; turn < delay * 40; turn++) await null;
    return value;
  };
  const grammars = fc.record({ a: rule, b: rule, c: rule });
  await fc.assert(
    fc.asyncProperty(grammars, entry, fc.nat(), async (rules, source, seed) => {
      const expected = engineOf(rules, (value) => value).render(source, {}, { seed });
      expect(await engineOf(rules, later).renderAsync(source, {}, { seed })).toBe(expected);
    }),
    { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 150) },
  );
});
