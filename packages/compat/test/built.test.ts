// These run what `npm run build` made, in a Node process of its own.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import ts from "typescript";
import { describe, expect, it } from "vitest";

const root = resolve(import.meta.dirname, "..");
const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

/** For each entry, code that gives "ok" if `it` is what the original's `require` gives. */
const USES = {
  apep: 'it({}).lower(it.seq("O", "K")).run()',
  "chance-token-replacer": "new it().processString('<@pickone#[\"ok\"]@>')",
  "json-placeholder-replacer": 'new it.JsonPlaceholderReplacer().replaceWith("{{a}}", { a: "ok" })',
  "json-templater": 'it.string(it.object("{{a}}", { a: "{{b}}" }), { b: "ok" })',
  "json-templater/object": 'it(["{{a}}"], { a: "ok" })[0]',
  "json-templater/string": 'it("{{a}}", { a: "ok" })',
  "json-templater/string.js": 'it("{{a}}", { a: "ok" })',
  "object-placeholder": 'it(it.replace({ template: "{{a}}", data: { a: "{{b}}" } }), { b: "ok" })',
  "replace-tags": 'it.replaceTags("<<a>>", { a: "ok" }, it.Chevrons)',
  sentencer: '(it.configure({ nounList: ["ok"] }), it.make("{{ noun }}"))',
  "sentencer/words/nouns": 'it.includes(String(it[0])) && "ok"',
  "text-manager": 'new (it.default ?? it)([(code) => code]).getText("ok")',
  "token-parser": 'new it().replace("[a + b]", { a: "o", b: "k" })',
};

function outputsOf(inputType, load) {
  const lines = Object.entries(USES).map(
    ([name, use]) =>
      `{ const it = ${load(`"@infill/compat/${name}"`)}; console.log("${name}", ${use}); }`,
  );
  const args = [`--input-type=${inputType}`, "-e", lines.join("\n")];
  return execFileSync(process.execPath, args, { cwd: root }).toString();
}

/** The packages that a built file imports, itself or through the chunks that it imports. */
function packagesOf(entry) {
  const files = new Set([join(root, entry)]);
  const packages = new Set();
  for (const file of files) {
    const imports = readFileSync(file, "utf8").matchAll(
      /^(?:(?:import|export) .*from |import |(?:(?:var \S+|module\.exports) = )?require\()['"](.+?)['"]/gm,
    );
    for (const [, name] of imports) {
      if (name.startsWith(".")) files.add(join(dirname(file), name));
      else packages.add(name.replace("@infill/", ""));
    }
  }
  return [...packages].sort();
}

describe("the built package", () => {
  const expected = Object.keys(USES)
    .map((name) => `${name} ok\n`)
    .join("");

  it("gives require what the originals give", () => {
    expect(outputsOf("commonjs", (name) => `require(${name})`)).toBe(expected);
  });

  it("gives import a default export", () => {
    expect(outputsOf("module", (name) => `(await import(${name})).default`)).toBe(expected);
  });

  it.each([
    ["apep", "core filters"],
    ["chance-token-replacer", "chance core json5 random/provider"],
    ["genstory", "core english filters random"],
    ["json-placeholder-replacer", "core"],
    ["json-templater", "core"],
    ["object-placeholder", "core objects"],
    ["replace-tags", "core delimiters"],
    ["replaceable", "core"],
    ["sentencer", "core english grammar"],
    ["string-replace", "core filters"],
    ["text-manager", "core"],
    ["token-parser", "core jsep"],
    ["token-replace", "core date file url"],
    ["toky", "core"],
  ])("loads for %s only: %s", (name, packages) => {
    const target = manifest.exports[`./${name}`];
    expect(packagesOf(target.import).join(" ")).toBe(packages);
    expect(packagesOf(target.require).join(" ")).toBe(packages);
  });
});

it("declares no value that an entry lacks at run time", async () => {
  const files = Object.values(manifest.exports).flatMap((target) => target.import ?? []);
  const declarations = files.map((file) => join(root, file.replace(/js$/, "d.ts")));
  const program = ts.createProgram(declarations, { noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const isValue = (symbol) =>
    (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol).flags &
    ts.SymbolFlags.Value;
  for (const [index, file] of files.entries()) {
    const entry = checker.getSymbolAtLocation(program.getSourceFile(declarations[index]));
    const declared = checker.getExportsOfModule(entry).filter(isValue);
    const names = Object.keys(await import(join(root, file)));
    expect(declared.map(({ name }) => name).sort(), file).toEqual(names.sort());
  }
});
