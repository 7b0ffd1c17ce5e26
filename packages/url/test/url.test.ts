import { createEngine, InfillError } from "@infill/core";
import { assertCases, assertPlugin } from "@infill/testing";
import { url } from "@infill/url";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import php from "./fixtures/php-parse-url.json";

const engine = createEngine({ plugins: [url()] });
const split = (x) => ({ ...engine.compile("{{ url(x) }}").evaluate({ x }) });
const partsOf = (x) => ({ ...split(x), params: undefined });
const withQuery = (x, changes) => engine.render("{{ x | withQuery(changes) }}", { x, changes });
const runs = { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 1000) };

describe("url", () => {
  it.each(php)("splits $input as PHP does", ({ input, output }) => {
    if (output) expect(partsOf(input)).toEqual(output);
    else expect(() => partsOf(input)).toThrow("Expected a URL");
  });

  it.each([
    ["localhost:3000/a", { host: "localhost", port: 3000, path: "/a" }],
    ["10.0.0.7:80", { host: "10.0.0.7", port: 80 }],
    ["tel:911", { scheme: "tel", path: "911" }],
    ["redis://:p@ss:w@db", { scheme: "redis", user: "", pass: "p@ss:w", host: "db" }],
    ["https://a.example\\@b.example", { scheme: "https", host: "a.example", path: "\\@b.example" }],
    ["https://a.example#x?y", { scheme: "https", host: "a.example", fragment: "x?y" }],
    [" ../a:b\r\n", { path: "../a:b" }],
    [new URL("https://A.example:443"), { scheme: "https", host: "a.example", path: "/" }],
    ["", {}],
  ])("splits %j", (input, parts) => expect(partsOf(input)).toEqual(parts));

  it.each(["http://a:99999", "http://a:b", "http://[::1", "http://a b", 5, {}])(
    "refuses %j",
    (input) => expect(() => partsOf(input)).toThrow("Expected a URL"),
  );

  it("decodes parameters, and leaves absent parts missing", () => {
    const data = { x: "/?q=a+b%26%C3%A9&q=2&flag&bad=é%ff%&__proto__=p", none: null };
    return assertCases(
      engine,
      [
        { template: "{{ url(x).params.q }}", expected: "a b&é" },
        { template: '{{ url(x).params.flag ?? "-" }}', expected: "" },
        { template: "{{ url(x).params.bad }}", expected: "é\ufffd%" },
        { template: "{{ url(x).params.__proto__ }}", expected: "p" },
        { template: '{{ url(x).params.constructor ?? "-" }}', expected: "-" },
        { template: '{{ url(x).port ?? 80 }} {{ url(none).host ?? "-" }}', expected: "80 -" },
        { template: "{{ url(x).host }}", error: "missing" },
        {
          template: '{{ url("/a") | withQuery({ b: 1 }) }} {{ url("/a") }}',
          expected: "/a?b=1 /a",
        },
      ].map((row) => ({ data, ...row })),
    );
  });

  it("lets only its own errors out", () => {
    const unit = fc.constantFrom(..."a1:/@?#&=%[]\\. \ud800", "//", "http:", "%C3", "%A9");
    const property = fc.property(fc.string({ unit, maxLength: 20 }), (text) => {
      try {
        expect(split(text).params).toBeTypeOf("object");
      } catch (error) {
        expect(error.cause).toBeInstanceOf(InfillError);
      }
    });
    fc.assert(property, runs);
  });

  it("keeps the rules for plugins", () =>
    assertPlugin(url, [
      {
        template: "{{ url(x).host }} {{ x | withQuery(q) }}",
        data: { x: new URL("https://a.example/?a=1"), q: { a: [2, 3] } },
      },
    ]));
});

describe("withQuery", () => {
  it.each([
    ["/a", { q: "x&admin=1#y z+" }, "/a?q=x%26admin%3D1%23y%20z%2B"],
    ["/a", { "a&b": "'(é)\ud800" }, "/a?a%26b=%27%28%C3%A9%29%EF%BF%BD"],
    [
      "HTTP://É.example:80/../ b?k=%7e+&&f#x?y",
      { n: 0 },
      "HTTP://É.example:80/../ b?k=%7e+&&f&n=0#x?y",
    ],
    ["?a=1&b=2&%61=3&c=4", { a: false }, "?a=false&b=2&c=4"],
    ["?a=1&b=2", { a: ["x", null, "y"] }, "?a=x&a=y&b=2"],
    ["/p?a=1#top", { a: null }, "/p#top"],
    ["/p?a=1", { a: undefined, b: "" }, "/p?a=1&b="],
    ["/p?", {}, "/p?"],
    ["/p?", new Map([[1, new Date(0)]]), "/p?1=1970-01-01T00%3A00%3A00.000Z"],
  ])("%s with %j", (x, changes, expected) => expect(withQuery(x, changes)).toBe(expected));

  it("wants an object", () => {
    expect(() => withQuery("/", "a=1")).toThrow("Expected parameters");
  });

  it("keeps any text as text, by the platform's own reading", () => {
    const text = fc.oneof(fc.string(), fc.string({ unit: "binary" }));
    const property = fc.property(text, text, (name, value) => {
      fc.pre(name !== "kept");
      const result = withQuery("https://a.example/p?kept=1#top", { [name]: value });
      const { pathname, searchParams, hash } = new URL(result);
      expect([pathname, ...searchParams, hash]).toEqual([
        "/p",
        ["kept", "1"],
        [name, value],
        "#top",
      ]);
      expect(split(result).params[name]).toBe(value);
    });
    fc.assert(property, runs);
  });
});
