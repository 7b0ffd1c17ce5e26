import { createEngine } from "@infill/core";
import { escapeHtml } from "@infill/filters";
import { grammar } from "@infill/grammar";
import { jit } from "@infill/jit";
import { logic } from "@infill/logic";
import { standard } from "@infill/preset";
import { Infill } from "@infill/react";
import fc from "fast-check";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, it, vi } from "vitest";
import { streamed } from "./support.js";

const templates = {
  row: "{{ x ?? a }}:{{ int(1, 99) }}\n{{#set t = 5}}{{ later(t) }}\n",
  steadyRow: "{{ x ?? a }}\n{{#each xs as y}}{{ t }}{{#set t = y}}{{/each}}\n",
  page: "<{{ later(a) }}>\n{{ @content }}\n",
};
const engineOf = (later, options) =>
  createEngine({
    plugins: [standard(), logic({ templates }), { name: "later", transformers: { later } }],
    ...options,
  });
const steady = { name: "steady", transformers: { steady: ([, most]) => most } };
const tags = { b: (inner) => `<b>${inner}</b>` };
const now = ([value]) => value;
/** Settles out of order: how late depends on the value. */
const later = async ([value]) => {
  for (let ticks = `${value}`.charCodeAt(0) % 7; ticks; ticks--) await null;
  return value;
};
const data = { a: "<a>", n: 2, t: 0, c: "", x: "d", xs: [3, 1, 2], none: [], o: { k: 1, l: 2 } };

const oneOf = (...values) => fc.constantFrom(...values);
const text = oneOf("", " ", "\n", "\r\n", "  \n  ", "w", "w\n", "{", "} ");
const value = oneOf(
  ...["a", "x", "t", "c", "n * 2", "later(x)", "later(t) + 1", "int(1, 999)", "later(int(1, 9))"],
  ...[
    "@index ?? 0",
    "later(n) as x",
    "c | trim",
    "n > 1 and later(c)",
    "not t",
    "n in [nope, 2]",
    "fresh ?? 0",
    "o[x] ?? [a, n] | json",
    "@last ? o : null",
  ],
);
const tag = (body) =>
  fc.tuple(oneOf("", "", "", "~"), body, oneOf("", "", "", "~")).map((it) => `{{${it.join("")}}}`);
const fixed = (body) => tag(fc.constant(body));
const join = (...parts) => fc.tuple(...parts).map((all) => all.join(""));
const { body } = fc.letrec((tie) => ({
  body: fc.array(join(text, tie("token"), text), { maxLength: 3 }).map((all) => all.join("")),
  token: fc.oneof(
    { maxDepth: 3 },
    tag(value.map((it) => ` ${it} `)),
    tag(
      oneOf(
        "#set t = t + later(1)",
        "#set x = a",
        "#set fresh = x",
        "! note",
        "> row",
        "> row { x: later(n) }",
      ),
    ),
    join(
      tag(value.map((it) => `#if ${it}`)),
      tie("body"),
      fixed(":else"),
      tie("body"),
      fixed("/if"),
    ),
    join(
      tag(oneOf("#each xs as x", "#each later(o) as x", "#each none")),
      tie("body"),
      fixed("/each"),
    ),
    join(fixed("#capture c"), tie("body"), fixed("/capture")),
    join(
      fixed("#plural n"),
      fixed(":one"),
      tie("body"),
      fixed(":other"),
      tie("body"),
      fixed("/plural"),
    ),
    join(fixed("#tag b"), tie("body"), fixed("/tag")),
    join(fixed("#layout page"), tie("body"), fixed("/layout")),
    join(fixed("#switch later(n)"), fixed(":case 1, later(2)"), tie("body"), fixed("/switch")),
    join(fixed("#raw"), text, fc.constant("{{ a }}"), fixed("/raw")),
  ),
}));

it.each([undefined, escapeHtml])(
  "every way to render gives one text, with escape %s",
  async (change) => {
    const sync = engineOf(now, { escape: change });
    const waiting = engineOf(later, { escape: change });
    const property = fc.asyncProperty(
      body,
      fc.integer({ min: 1, max: 9 }),
      async (source, size) => {
        const options = { seed: size };
        const template = sync.compile(source);
        const expected = template.render(data, options);
        expect(await waiting.renderAsync(source, data, options)).toBe(expected);
        expect(await streamed(waiting, data, source, size, options)).toBe(expected);
        expect(jit(template).render(data, options)).toBe(expected);
        if (!change)
          expect(template.parts(data, { ...options, opaque: () => false }).join("")).toBe(expected);
        expect(sync.check(source, { data })).toEqual([]);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 200) });
  },
);

it("generated code has the core's results, errors and limits", () => {
  const settings = fc.record(
    {
      escape: oneOf(escapeHtml),
      missing: oneOf("keep", "empty"),
      limits: fc.record(
        { output: fc.nat(99), steps: fc.nat(400), depth: fc.integer({ min: 4, max: 6 }) },
        { requiredKeys: [] },
      ),
    },
    { requiredKeys: [] },
  );
  const gaps = fc.dictionary(
    oneOf(...Object.keys(data)),
    oneOf(undefined, null, "7", [], new Map([[1, {}]])),
    { maxKeys: 2 },
  );
  const outcomeOf = (render) => {
    try {
      return render();
    } catch (error) {
      return [error.message];
    }
  };
  const counts = { all: 0, generated: 0 };
  const property = fc.property(body, settings, gaps, (drawing, options, changes) => {
    const engine = engineOf(now, options).extend({ plugins: [steady] });
    const source = drawing.replaceAll("int(", "steady(").replaceAll("> row", "> steadyRow");
    const template = outcomeOf(() => engine.compile(source));
    if (Array.isArray(template)) return;
    const values = { ...data, ...changes };
    const expected = outcomeOf(() => template.render(values, { tags }));
    const hot = jit(template);
    const handedOver = vi.spyOn(template, "render");
    expect(outcomeOf(() => hot.render(values, { tags }))).toEqual(expected);
    counts.all++;
    if (!handedOver.mock.calls.length) counts.generated++;
  });
  fc.assert(property, { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 500) });
  expect(counts.generated).toBeGreaterThan(counts.all / 3);
});

it("generates no code for text that indentation would multiply", () => {
  const template = engineOf(now).compile(`${" ".repeat(1e5)}{{> tall }}\n`, {
    templates: new Map([["tall", "\n".repeat(1e5)]]),
  });
  expect(jit(template)).toBe(template);
});

it("each item of a loop draws its own values", () => {
  const drawn = engineOf(now).render("{{#each xs}}{{ int(1, 1e9) }} {{/each}}", data, { seed: 1 });
  expect(new Set(drawn.trim().split(" ")).size).toBe(3);
});

it("a stream places both ends of an unclosed block", async () => {
  await expect(
    streamed(engineOf(now), data, "a\nb\n{{#if a}}\n{{/each}}", 3, { name: "s" }),
  ).rejects.toThrow("s:4:1: {{/each}}: Expected /if (#if is opened at s:3:1)");
});

it("a grammar's rules hold blocks, and recursion through one ends", () => {
  const rules = {
    list: ["{{#if maybe(0.5)}}{{ list() }}{{/if}}{{#each [1, 2] as n}}{{ n }}{{/each}}"],
  };
  const engine = createEngine({ plugins: [standard(), logic(), grammar(rules)] });
  expect(engine.render("{{ list() }}", {}, { seed: 3 })).toMatch(/^(12)+$/);
});

it("React's elements pass through loops, captures and layouts", () => {
  const template = "{{#layout page}}{{#each xs as x}}{{ x }}{{ rule }}{{/each}}{{/layout}}";
  const props = { engine: engineOf(now), template, data: { ...data, rule: createElement("hr") } };
  expect(renderToStaticMarkup(createElement(Infill, props))).toBe(
    "&lt;&lt;a&gt;&gt;\n3<hr/>1<hr/>2<hr/>\n",
  );
});
