import { spawnSync } from "node:child_process";
import { createEngine, InfillError } from "@infill/core";
import { shellSyntax } from "@infill/env";
import { assertCases } from "@infill/testing";
import fc from "fast-check";
import { expect, it } from "vitest";

const engine = createEngine({ syntax: shellSyntax() });
const data = { A: "a", ZERO: "0", E: "", REF: "$A ${A} *" };
const numRuns = Number(process.env.FUZZ_RUNS ?? 500);
const withData = (cases) => cases.map((row) => ({ data, ...row }));

it("gives the same text as sh, and fails on the same templates", () => {
  const name = fc.constantFrom("A", "ZERO", "E", "REF", "U", "V");
  const operator = fc.constantFrom(":-", "-", ":+", "+", ":=", "=", ":-", ":+", ":=", ":?", "?");
  const { word } = fc.letrec((tie) => ({
    word: fc.array(tie("part"), { maxLength: 3 }).map((parts) => parts.join("")),
    part: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom("x", " ", "-", ":", "{", "}", "=", "é", "\n", "$ ", "1"),
      name.map((it) => `$${it}`),
      name.map((it) => `\${${it}}`),
      fc.tuple(name, operator, tie("word")).map((parts) => `\${${parts.join("")}}`),
    ),
  }));
  const words = fc.sample(fc.tuple(word, word), { seed: 1, numRuns });
  const templates = words.map((pair) => `${pair.join("")}|$U|$V|$E`);
  const script = templates.map((it) => `(printf %s "${it}") || printf failed; printf '\\0'\n`);
  const options = { input: script.join(""), env: { ...data, PATH: process.env.PATH } };
  const { stdout } = spawnSync("sh", { ...options, maxBuffer: 2 ** 28, encoding: "utf8" });
  const theirs = stdout.split("\0").slice(0, -1);

  const lenient = engine.extend({ missing: "empty" });
  const ours = templates.map((template) => {
    try {
      return lenient.render(template, data);
    } catch (error) {
      return error.code === "missing" ? "failed" : error;
    }
  });
  const label = (results) => results.map((result, i) => [templates[i], result]);
  expect(label(ours)).toEqual(label(theirs));
  expect(theirs).toContain("failed");
});

it("tells unset from empty in every operator", () => {
  const template = (name) => [":-", "-", ":+", "+"].map((op) => `\${${name}${op}w}`).join();
  return assertCases(
    engine,
    withData([
      { template: template("A"), expected: "a,a,w,w" },
      { template: template("E"), expected: "w,,,w" },
      { template: template("U"), expected: "w,w,," },
      { template: template("N"), data: { N: 0 }, expected: "0,0,w,w" },
      { template: template("N"), data: { N: null }, expected: "w,w,," },
      { template: "${E=w},$E,${E:=w},$E,${U=$A}$U", expected: ",,w,w,aa" },
      { template: "${E?}${A:?}", expected: "a" },
    ]),
  );
});

it("leaves other dollar signs, quotes and backslashes as text", () =>
  assertCases(
    engine,
    withData([
      { template: "$5 $(id) $ $$ $é {{ A }} }$", expected: "$5 $(id) $ $$ $é {{ A }} }$" },
      { template: `\\$A '$A' $$A \${U:-"b\\"}`, expected: `\\a 'a' $a "b\\"` },
      { template: "${constructor:-no} ${__proto__:=x}$__proto__", expected: "no xx" },
    ]),
  ));

it("names the cause and the place of an error", () =>
  assertCases(
    engine,
    withData([
      { template: "\n $ZER", error: "missing", message: '2:2: $ZER: "ZER" is missing. Did you' },
      { template: "${U:-x$V}", error: "missing", message: '1:7: $V: "V" is missing' },
      { template: "${U:?set it in .env}", error: "missing", message: "not set: set it in .env" },
      { template: "${E:?}", error: "missing", message: '${E:?}: "E" is empty' },
      { template: "${U?near $REF}", error: "missing", message: "not set: near $REF" },
      { template: "a ${A", error: "syntax", message: '1:3: ${A: Expected "}"' },
      { template: "${A:-${A}", error: "syntax", message: '1:1: ${A:-: Expected "}"' },
      { template: "${A%.txt}", error: "syntax", message: "one of :- -" },
      { template: "${1}", error: "syntax", message: "Expected a name" },
      { template: `${"${U:-".repeat(64)}a${"}".repeat(64)}`, expected: "a" },
      { template: `${"${U:-".repeat(65)}a${"}".repeat(65)}`, error: "limit" },
    ]),
  ));

it.each([[["A", "U"]], [new Set("AU")], [(name) => "AU".includes(name)]])(
  "fills only the names that %s allows",
  (allow) =>
    assertCases(
      createEngine({ syntax: shellSyntax({ allow }) }),
      withData([
        { template: "$A $uri ${uri} $Ab $E", expected: "a $uri ${uri} $Ab $E" },
        { template: "${1} ${x%y} ${ ${E:-", expected: "${1} ${x%y} ${ ${E:-" },
        { template: "${uri:-$A}", expected: "${uri:-a}" },
        { template: "${U:-${uri}/$A}|${A:-${uri:-${x}}}|", expected: "${uri}/a|a|" },
        { template: "${A%y}", error: "syntax" },
      ]),
    ),
);

it.each([["A"], [["$A"]], [[""]], [[1]], [null]])("refuses to allow %j", (allow) => {
  expect(() => shellSyntax({ allow })).toThrow(expect.objectContaining({ code: "config" }));
});

it("refuses a misspelt option, which would fill every name", () => {
  expect(() => shellSyntax({ alow: ["HOST"] })).toThrow("Did you mean allow?");
});

it("follows the engine's settings", () =>
  assertCases(
    engine.extend({ missing: "keep", invalid: "keep", escape: (text) => `<${text}>` }),
    withData([
      { template: "$U ${U} ${U:-x$A}", expected: "$U ${U} <xa>" },
      { template: "${A%b} ${U:-$A ${A}", expected: "${A%b} ${U:-<a> <a>" },
      { template: "${U:-".repeat(1000), expected: "${U:-".repeat(1000) },
      { template: "${U:?}", error: "missing" },
    ]),
  ));

it("reads process.env, and assigns nothing to it", () => {
  expect(engine.render("$PATH ${INFILL_UNSET:=x}", process.env)).toBe(`${process.env.PATH} x`);
  expect(process.env.INFILL_UNSET).toBeUndefined();
});

it("assigns in order when values are promised", async () => {
  const promised = { E: Promise.resolve(""), A: Promise.resolve("a") };
  expect(await engine.renderAsync("[$E]${E:=$A}$E${A:=b}$A", promised)).toBe("[]aaaa");
});

it("lists variables, and checks for those that are needed", () => {
  const source = "$U ${A:-$V} ${W:-$X} ${Y:?} ${A:?} ${Z:=z}$Z ${N:+$N} ${1}";
  expect(engine.compile(source.slice(0, -4)).variables).toEqual([..."UAVWXYZN"]);
  const reasons = engine.check(source, { data }).map((problem) => problem.reason);
  expect(reasons).toEqual([
    ...[..."UXY"].map((name) => `"${name}" is missing`),
    expect.stringContaining("Expected a name"),
  ]);
});

it("throws only InfillError, and finds its tokens in order", () => {
  const piece = fc.constantFrom(..."$${}}:-+?=AU 1\\é", "${", "${A", "${U:-", "${A:+", "\ud83d");
  const keeping = engine.extend({ invalid: "keep" });
  const property = fc.property(fc.string({ unit: piece, maxLength: 30 }), (source) => {
    let end = 0;
    for (const token of keeping.compile(source).tokens) {
      expect(token.start).toBeGreaterThanOrEqual(end);
      expect(source.slice(token.start, token.end)).toBe(token.raw);
      end = token.end;
    }
    try {
      expect(engine.render(source, data)).toBe(keeping.render(source, data));
    } catch (error) {
      if (!(error instanceof InfillError)) throw error;
    }
  });
  fc.assert(property, { seed: 1, numRuns });
});
