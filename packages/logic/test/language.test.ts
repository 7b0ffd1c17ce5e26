import { createEngine } from "@infill/core";
import { lists, math } from "@infill/filters";
import { logic } from "@infill/logic";
import { describe, expect, it } from "vitest";
import errors from "./fixtures/errors.json";
import habits from "./fixtures/habits.json";
import language from "./fixtures/language.json";
import { engine, engineWith, errorOf } from "./support.js";

describe.each(Object.entries(language))("%s", (_, cases) => {
  it.each(cases)("%j", async (source, data, output) => {
    expect(engine.render(source, data)).toBe(output);
    expect(await engine.renderAsync(source, data)).toBe(output);
    expect(engine.check(source, { data })).toEqual([]);
  });
});

const data = { n: 2, z: null, xs: [{ a: 1 }, {}] };

it.each(errors)("refuses %j", (source, code, place, words) => {
  const error = errorOf(() => engine.render(source, data));
  expect(error.code).toBe(code);
  expect(error.message.slice(0, place.length + 1)).toBe(`${place}:`);
  expect(error.message).toContain(words);
});

it.each(habits)("respells %j", (source, suggestion) => {
  expect(errorOf(() => engine.render(source, data)).suggestion).toBe(suggestion);
});

it("names the package where it is lacking", () => {
  for (const source of ["{{#if a}}", "{{ a + 1 }}", "{{ a and b }}", "{{> x}}", "{{ a > 1 }}"]) {
    expect(errorOf(() => createEngine().compile(source)).reason).toContain("@infill/logic");
  }
});

it("goes through a Set and a Map", () => {
  const source = "{{#each c as v}}{{ @key }}{{ v }}{{/each}}";
  expect(engine.render(source, { c: new Set(["a"]) })).toBe("0a");
  expect(engine.render(source, { c: new Map([["k", "v"]]) })).toBe("kv");
});

it("picks a plural form by the locale", () => {
  const source = "{{#plural n}}{{:one}}1{{:few}}f{{:many}}m{{:other}}o{{/plural}}";
  const forms = [21, 3, 11, 1.5].map((n) => engine.render(source, { n }, { locale: "ru" }));
  expect(forms).toEqual(["1", "f", "m", "o"]);
});

it("lets the host wrap a tag's escaped body", () => {
  const tags = { b: (text) => `<b>${text}</b>` };
  expect(engine.render("{{#tag b}}{{ x }}{{/tag}}", { x: "<" }, { tags })).toBe("<b>&lt;</b>");
});

it("works between any delimiters, where the closer wins over an operator", () => {
  const percent = engineWith({ delimiters: ["%", "%"] });
  expect(percent.render("%#if a%%a% or %(a % 2)%%/if%", { a: 3 })).toBe("3 or 1");
});

it.each(["#", "##"])("tells a block's sign from the delimiter %s", (mark) => {
  const source = "<#if a><a></if> < #if a >y< /if >".replace(/[<>]/g, mark);
  expect(engineWith({ delimiters: [mark, mark] }).render(source, { a: 3 })).toBe("3 y");
});

it("reads neither a function in a list nor the inside of a host's element", () => {
  const data = { calls: [() => 1], element: { props: "secret" } };
  const source =
    "{{#each calls as f}}{{ f ?? '-' }}{{/each}}{{#each element as x}}{{ x }}{{/each}}{{ element | keys }}";
  expect(engine.render(source, data, { opaque: (value) => "props" in value })).toBe("-[]");
});

it("sets a name in the same place whether or not a token before it waits", async () => {
  const source = "{{#if true}}{{ z ? (1 as m) : 3 }}{{#set m = 'V'}}{{/if}}{{ m }}";
  expect(await engine.renderAsync(source, { z: Promise.resolve(0) })).toBe("3V");
});

it("does not take a promise in an item for a yes", () => {
  const xs = [{ ok: Promise.resolve(false) }];
  expect(errorOf(() => engine.render("{{ xs | where('ok') }}", { xs })).code).toBe("async");
});

it("leaves a missing list to the engine's policy", () => {
  const source = "{{#each xs as x}}{{ x }}{{:else}}none{{/each}}";
  expect(engineWith({ missing: "keep" }).render(source)).toBe(source);
  expect(engineWith({ missing: "empty" }).render(source)).toBe("none");
});

it("keeps tags that do not pair as text under invalid: keep", () => {
  const lenient = engineWith({ invalid: "keep" });
  expect(lenient.render("{{#if a}}{{ a }}{{#with b}}{{/each}}", { a: 1 })).toBe(
    "{{#if a}}1{{#with b}}{{/each}}",
  );
});

it("takes templates from a Map or a function, and sees a change", () => {
  const sources = new Map([["a", "1"]]);
  for (const templates of [sources, (name) => sources.get(name)]) {
    const own = createEngine({ plugins: [logic({ templates })] });
    sources.set("a", "1");
    expect(own.render("{{> a }}")).toBe("1");
    sources.set("a", "2");
    expect(own.render("{{> a }}")).toBe("2");
  }
});

it("lets a plugin keep a name that is now built in, in either order", () => {
  const own = { name: "own", filters: { sum: () => "mine", length: () => "!" } };
  for (const plugins of [
    [own, math(), lists()],
    [math(), lists(), own],
  ]) {
    expect(createEngine({ plugins }).render("{{ a | sum }}{{ a | length }}", { a: [] })).toBe(
      "mine!",
    );
  }
});

it("lets an error of the data's own pass through a block", () => {
  const failure = new Error("mine");
  const data = {
    get a() {
      throw failure;
    },
  };
  expect(errorOf(() => engine.render("{{#if true}}{{ a }}{{/if}}", data))).toBe(failure);
});

describe("inspection", () => {
  it("lists the data that blocks and includes read, and none of their names", () => {
    const source =
      "{{#set t = a}}{{#each xs as x}}{{ x.b }}{{ @index }}{{ c }}{{/each}}{{ t }}{{ x }}" +
      "{{#layout page { title: d } }}{{> sign }}{{/layout}}";
    expect(engine.compile(source).variables).toEqual(["a", "xs", "c", "x", "d", "from"]);
  });

  it("lists every problem once, in order, also in includes and in branches not taken", () => {
    const source =
      "{{#if z}}{{ a | nope }}{{ b }}{{/if}}{{#each xs as x}}{{ x.c }}{{/each}}{{> via }}{{#if a}}";
    const problems = engine.check(source, { data });
    expect(problems.map(({ code, template }) => [code, template])).toEqual([
      ["unknown-filter", undefined],
      ["missing", undefined],
      ["missing", "broken"],
      ["syntax", undefined],
    ]);
  });
});

describe("waiting", () => {
  const slow = () => {
    const log = [];
    const load = async ([id]) => {
      log.push(`+${id}`);
      await new Promise((resolve) => setTimeout(resolve, 10 - id * 4));
      log.push(`-${id}`);
      return id;
    };
    return { log, engine: engineWith({}, [{ name: "slow", transformers: { load } }]) };
  };

  it("starts independent items together, and writes them in order", async () => {
    const { log, engine } = slow();
    expect(await engine.renderAsync("{{#each [1, 2] as n}}{{ load(n) }},{{/each}}")).toBe("1,2,");
    expect(log.slice(0, 2)).toEqual(["+1", "+2"]);
  });

  it("takes items in turn when they keep a total", async () => {
    const { log, engine } = slow();
    const source = "{{#set t = 0}}{{#each [1, 2] as n}}{{#set t = t + load(n)}}{{/each}}{{ t }}";
    expect(await engine.renderAsync(source)).toBe("3");
    expect(log).toEqual(["+1", "-1", "+2", "-2"]);
  });
});
