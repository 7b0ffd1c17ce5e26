import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { build } from "esbuild";
import { afterAll, beforeAll, describe, expect, it } from "vitest";

const root = resolve(import.meta.dirname, "..");
// A fresh build with a copy of the manifest, inside node_modules so that its imports resolve.
const built = join(root, "node_modules/.bundle-test");

beforeAll(() => {
  mkdirSync(built, { recursive: true });
  cpSync(join(root, "package.json"), join(built, "package.json"));
  const tsup = resolve(root, "../../node_modules/tsup/dist/cli-default.js");
  const args = ["--no-dts", "--out-dir", join(built, "dist")];
  execFileSync(process.execPath, [tsup, ...args], { cwd: root });
});
afterAll(() => rmSync(built, { recursive: true }));

describe.each([
  ["source", root, ["@infill/source"]],
  ["build", built, []],
])("a bundle of the %s", (_name, resolveDir, conditions) => {
  async function bundle(contents) {
    const { outputFiles } = await build({
      stdin: { contents, resolveDir },
      conditions,
      external: ["@infill/core"],
      bundle: true,
      minify: true,
      charset: "utf8",
      format: "esm",
      write: false,
    });
    return outputFiles[0].text;
  }

  // One word each from the tables of nouns, of names and of numerals.
  const dictionaries = (code) =>
    ["деготь", "варвара", "девяносто"].filter((it) => code.includes(it));

  it.each([
    'export { russianPlural } from "@infill/russian"',
    'export * from "@infill/russian/plural"',
  ])("has no dictionary after %s", async (contents) => {
    const code = await bundle(contents);
    expect(code).toContain("ru.plural");
    expect(dictionaries(code)).toEqual([]);
    expect(code.length).toBeLessThan(2000);
  });

  it("has them all with russian()", async () => {
    expect(dictionaries(await bundle('export { russian } from "@infill/russian"'))).toHaveLength(3);
  });
});
