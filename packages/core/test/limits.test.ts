import { ignoreCase } from "@infill/core";
import { expect, it } from "vitest";
import { engine, errorOf } from "./support.js";

const cyclic = {};
cyclic.self = cyclic;
const deep = Array.from({ length: 1e5 }).reduce((inner) => [inner], []);
const transformers = {
  again: (_args, context) => context.render(context.engine.compile("{{ again() }}")),
  loop: (_args, context) => context.call("loop"),
  buried: (_args, context) =>
    context.render(context.engine.compile(`{{ ${"[".repeat(190)}buried()${"]".repeat(190)} }}`)),
  big: ([length], context) => context.reserve(length) ?? "",
  work: ([steps], context) => context.charge(steps) ?? "",
};
const limited = engine.extend({ plugins: [{ name: "heavy", transformers }] });

it.each([
  ["source", "x".repeat(11), { source: 10 }],
  ["output", "x".repeat(11), { output: 10 }],
  ["output", "{{ s }}{{ s }}", { output: 9 }],
  ["output", "{{ big(1e9) }}"],
  ["steps", "{{ s }}".repeat(10), { steps: 5 }],
  ["steps", "{{ work(-1e9) }}{{ work(6e6) }}{{ work(6e6) }}"],
  ["steps", `{{ s as a }}${"{{ [a, a] as a | hide }}".repeat(40)}`],
  ["steps", `{{ s as a }}${"{{ a | wrap(a) as a | hide }}".repeat(40)}`],
  ["depth", "{{ cyclic }}"],
  ["depth", "{{ deep }}"],
  ["depth", "{{ again() }}"],
  ["depth", "{{ loop() }}"],
  ["depth", "{{ buried() }}", { depth: 200 }],
])("limits.%s stops a render (%#)", (limit, source, limits = {}) => {
  const error = errorOf(() =>
    limited.extend({ limits }).render(source, { s: "12345", cyclic, deep }),
  );
  expect(error).toMatchObject({ code: "limit", setting: `limits.${limit}` });
});

it.each(["(", "[", "a[", "shop.echo(", "{ a: ", "a | wrap("])(
  "bounds the nesting of %s",
  (open) => {
    for (const invalid of ["error", "keep"]) {
      const error = errorOf(() => engine.extend({ invalid }).compile(`{{ ${open.repeat(1e5)}`));
      expect(error.code).toBe("limit");
    }
  },
);

it("charges for long keys, and for searching in any case", () => {
  const wide = Object.fromEntries(Array.from({ length: 1000 }, (_, i) => [`k${i}`, i]));
  const small = engine.extend({ limits: { steps: 1000 } });
  expect(errorOf(() => small.render("{{ $[s] ?? 0 }}", { s: "x".repeat(1e4) })).code).toBe("limit");
  const blind = small.extend({ lookup: ignoreCase });
  expect(errorOf(() => blind.render("{{ nope ?? 0 }}", wide)).code).toBe("limit");
});

it("takes long chains without recursion", async () => {
  const source = `{{ later('a')${" | upper ?? 1".repeat(20_000)} }}`;
  expect(await engine.renderAsync(source)).toBe("A");
});

it("allows exactly the limit, and starts afresh in each render", () => {
  const template = engine.extend({ limits: { output: 4 } }).compile("{{ 0 }}-{{ 0 }}!");
  expect([template.render("a"), template.render("b")]).toEqual(["a-a!", "b-b!"]);
});

it("shares limits among the templates of a scope, until renewed", () => {
  const small = engine.extend({ limits: { output: 5 } });
  const template = small.compile("abc");
  small.run({}, undefined, (scope) => {
    scope.render(template);
    expect(errorOf(() => scope.render(template)).code).toBe("limit");
    scope.renew();
    expect(scope.render(template)).toBe("abc");
  });
});
