import { compile, createEngine, ignoreCase, render, withGetters } from "@infill/core";
import { describe, expect, it } from "vitest";
import language from "./fixtures/language.json";
import { engine, errorOf } from "./support.js";

describe.each(Object.entries(language))("%s", (_kind, rows) => {
  it.each(rows)("%j", async (source, data, expected) => {
    expect(engine.render(source, data)).toBe(expected);
    expect(await engine.renderAsync(source, data)).toBe(expected);
    expect(engine.check(source, { data })).toEqual([]);
  });
});

describe("printing", () => {
  class Money {
    toString() {
      return "€5";
    }
  }
  it.each([
    [new Date(0), "1970-01-01T00:00:00.000Z"],
    [new URL("https://example.com/a"), "https://example.com/a"],
    [new Money(), "€5"],
    [2n ** 64n, "18446744073709551616"],
    [
      { n: 2n ** 64n, at: new Date(0) },
      '{"n":18446744073709551616,"at":"1970-01-01T00:00:00.000Z"}',
    ],
    [new Map([["k", new Set([1])]]), '{"k":[1]}'],
    [Object.assign(Object.create(null), { a: 1 }), '{"a":1}'],
    [{ toString: () => "called", toJSON: () => "called", a: 1 }, '{"a":1}'],
  ])("%o", (value, expected) => expect(render("{{ value }}", { value })).toBe(expected));

  it("can be replaced", () => {
    const print = (value, context) => (value === true ? "yes" : context.print(value));
    expect(createEngine({ print }).render("{{ a }} {{ b }}", { a: true, b: [1] })).toBe("yes [1]");
  });
});

describe("lookup", () => {
  class User {
    first = "Ada";
    get name() {
      return `${this.first} L.`;
    }
    save() {}
  }
  const inherited = ["constructor", "__proto__", "toString", "hasOwnProperty", "valueOf"];
  const containers = [{}, [], "text", 5, new Map(), new User(), new Date(0)];

  it.each(inherited)("%s is neither data, filter nor transformer", (name) => {
    for (const lookup of [undefined, withGetters, ignoreCase]) {
      for (const a of containers) {
        const sources = [
          `{{ ${name} }}`,
          `{{ a.${name} }}`,
          "{{ a[key] }}",
          `{{ [a][0].${name} }}`,
        ];
        for (const source of sources) {
          const error = errorOf(() => engine.extend({ lookup }).render(source, { a, key: name }));
          expect(error.code).toBe("missing");
        }
      }
    }
    expect(errorOf(() => engine.compile(`{{ a | ${name} }}`)).code).toBe("unknown-filter");
    expect(errorOf(() => engine.compile(`{{ ${name}() }}`)).code).toBe("unknown-transformer");
  });

  it("takes those names when the data owns them", () => {
    const data = JSON.parse('{"__proto__": 1, "constructor": 2}');
    expect(render("{{ __proto__ }}{{ constructor }}", data)).toBe("12");
    expect(render("{{ { __proto__: { x: 1 } }.x ?? 'own key' }}")).toBe("own key");
  });

  it("never calls a function in data", () => {
    let calls = 0;
    const f = () => calls++;
    const source = "{{ f ?? '-' }}{{ f.name ?? '-' }}{{ l }}{{ $[key] ?? '-' }}";
    expect(render(source, { f, l: [f], key: { toString: f } })).toBe("--[null]-");
    expect(calls).toBe(0);
  });

  it("reads Maps, whichever type a numeric key has", () => {
    const m = new Map(Object.entries({ a: 1, 2: 2 })).set(3, 3);
    expect(render("{{ m.a }}{{ m[2] }}{{ m.3 }}", new Map([["m", m]]))).toBe("123");
  });

  it("reads getters only when asked, and says so", () => {
    const data = { user: new User() };
    expect(errorOf(() => render("{{ user.name }}", data)).message).toContain("withGetters");
    const models = createEngine({ lookup: withGetters });
    expect(models.render("{{ user.name }}{{ user.save ?? '' }}", data)).toBe("Ada L.");
  });

  it("ignores case when asked, preferring the exact key", () => {
    const blind = createEngine({ lookup: ignoreCase });
    expect(blind.render("{{ ИМЯ.x }}{{ a }}{{ A }}", { имя: { X: 1 }, A: 2, a: 3 })).toBe("132");
  });
});

describe("delimiters", () => {
  it.each([
    [["<%", "%>"], "<% a %> {{ a }}", "1 {{ a }}"],
    [["__", "__"], "__a____b__", "12"],
    [["%", "%"], "%a%%b%", "12"],
    [["${", "}"], "${a}$${b}", "1$2"],
    [["[", "]"], "[l[0]] [[a]]", "3 [1]"],
    [["|", "|"], "|a| |(a | wrap('*'))|", "1 *1*"],
    [
      [
        ["{{", "}}"],
        ["{", "}"],
      ],
      "{{a}} {b}",
      "1 2",
    ],
  ])("%j", (delimiters, source, expected) => {
    expect(engine.extend({ delimiters }).render(source, { a: 1, b: 2, l: [3] })).toBe(expected);
  });
});

describe("a template", () => {
  const template = engine.compile("Hi {{ a.b[0] | wrap(m) as c }}{{ c }} {{ $['x y'] ?? a.b.0 }}!");

  it("lists its tokens as plain data", () => {
    expect(compile("a {{ b }}").tokens).toEqual([
      { raw: "{{ b }}", start: 2, end: 9, expression: { type: "path", keys: ["b"] } },
    ]);
    expect(JSON.parse(JSON.stringify(template.tokens))).toEqual(template.tokens);
  });

  it("lists distinct data paths in order", () => {
    expect(template.variables).toEqual(["a.b[0]", "m", '$["x y"]']);
  });

  it("gives parts unprinted", () => {
    const link = { type: "a" };
    const parts = compile("See {{ link }}{{ n }}.").parts({ link, n: 1 });
    expect(parts).toEqual(["See ", link, 1, "."]);
    expect(parts[1]).toBe(link);
  });

  it("evaluates to the value only when it is exactly one token", () => {
    const results = ["{{ a }}", " {{ a }}", "{{ a }}{{ a }}", "a"].map((source) =>
      compile(source).evaluate({ a: [1] }),
    );
    expect(results).toEqual([[1], " [1]", "[1][1]", "a"]);
  });

  it("passes opaque values on, and lets nothing read or print them", () => {
    const link = { isElement: true, secret: 1 };
    const opaque = (value) => value.isElement === true;
    const parts = (source) => engine.compile(source).parts({ link, n: [1] }, { opaque });
    expect(parts("{{ no ?? link }}{{ n }}{{ [link, 2] }}")).toEqual([link, "[1]", link, "2"]);
    expect(errorOf(() => parts("{{ link.secrt }}"))).toMatchObject({ suggestion: undefined });
    expect(errorOf(() => parts("{{ link.secret }}")).code).toBe("missing");
    expect(errorOf(() => parts("{{ link | upper }}")).code).toBe("plugin");
    expect(errorOf(() => parts("{{ { a: link } }}")).code).toBe("plugin");
  });
});
