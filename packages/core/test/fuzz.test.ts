import { InfillError, nativeSyntax } from "@infill/core";
import fc from "fast-check";
import { expect, it } from "vitest";
import { engine } from "./support.js";

const runs = { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 3000) };
const PAIRS = [
  ["{{", "}}"],
  ["{", "}"],
  ["__", "__"],
  ["[", "]"],
  ["|", "|"],
  ["<!--", "-->"],
];
const WORDS = ["a", "b.c", "l", " ", " as ", "??", "| upper", "| wrap(", "shop.echo(", "1e", "😀"];

const cases = fc.constantFrom(...PAIRS).chain((pair) => {
  const sign = fc.constantFrom(..."()[]{}.,:?|'\"\\$-+0\n");
  const piece = fc.oneof(fc.constantFrom(...pair), fc.constantFrom(...WORDS), sign);
  const body = fc.array(piece, { maxLength: 5 }).map((pieces) => pieces.join(""));
  const unit = fc.oneof(
    piece,
    body.map((text) => pair.join(text)),
    fc.string({ unit: "binary" }),
  );
  return fc.tuple(fc.constant(pair), fc.string({ unit }));
});
const data = { a: "x", b: { c: null }, l: [1, [2]] };

it("any string renders or throws an InfillError, and check agrees", () => {
  const property = fc.property(cases, ([delimiters, source]) => {
    const strict = engine.extend({ delimiters });
    const problems = strict.check(source, { data });
    try {
      strict.render(source, data);
    } catch (error) {
      expect(error).toBeInstanceOf(InfillError);
      if (error.code === "syntax") expect(problems.map((p) => p.message)).toContain(error.message);
      return;
    }
    expect(problems).toEqual([]);
  });
  fc.assert(property, runs);
});

it("tokens are ordered slices of the source", () => {
  const property = fc.property(cases, ([pair, source]) => {
    let from = 0;
    for (const { raw, start, end } of nativeSyntax(pair).parse(source, {
      depth: 64,
      report() {},
    })) {
      expect(start).toBeGreaterThanOrEqual(from);
      expect(raw).toBe(source.slice(start, end));
      from = end;
    }
  });
  fc.assert(property, runs);
});

it("parsing reads each character a bounded number of times", () => {
  const property = fc.property(cases, ([pair, unit]) => {
    const [small, large] = [40, 320].map((times) => readsOf(pair, unit.repeat(times)));
    expect(large).toBeLessThanOrEqual(8 * 2 * small + 1000);
  });
  fc.assert(property, { ...runs, numRuns: runs.numRuns / 20 });
});

/** Counts the characters that a parse looks at, through a stand-in for the source. */
function readsOf(pair, text) {
  let reads = 0;
  const counted = new Proxy(Object(text), {
    get(_target, key) {
      reads++;
      if (key === Symbol.toPrimitive) return () => text;
      if (typeof text[key] !== "function") return text[key];
      return (...args) => {
        const result = text[key](...args);
        if (key === "indexOf") reads += (result < 0 ? text.length : result) - (args[1] ?? 0);
        return result;
      };
    },
  });
  nativeSyntax(pair).parse(counted, { depth: 8, report() {} });
  return reads;
}
