import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, it } from "vitest";
import { publishedPackages } from "../../scripts/manifests.mjs";
import { root } from "../../scripts/workspace.mjs";
import { createProject, run, runBothWays, scratch, tool, typeCheck } from "./project.js";

const packages = publishedPackages();
const { version } = packages[0].manifest;
const tarballOf = (name) => join(scratch, `infill-${name}-${version}.tgz`);
const specsOf = (names) =>
  Object.fromEntries(names.map((name) => [`@infill/${name}`, `file:${tarballOf(name)}`]));

/** Overrides stand in for the registry: they say where a package is, and install nothing. */
const install = (names, more = {}) =>
  createProject({
    dependencies: { ...specsOf(names), ...more },
    overrides: specsOf(packages.map(({ name }) => name)),
  });

function installedIn(folder) {
  const lockfile = JSON.parse(readFileSync(join(folder, "package-lock.json"), "utf8"));
  return Object.keys(lockfile.packages).flatMap((path) => path.split("node_modules/")[1] ?? []);
}

beforeAll(() => {
  run(root, "node", "scripts/pack.mjs", scratch);
});

it.each(packages)("$name is packed as tools expect", ({ name, manifest }) => {
  const files = run(scratch, "tar", "-tzf", tarballOf(name)).split("\n");
  const loose = files.filter((file) => !/^package\/(dist\/|commonjs\/|NOTICE)/.test(file)).sort();
  expect(loose).toEqual(["package/LICENSE", "package/README.md", "package/package.json"]);
  run(scratch, tool("publint"), "run", "--strict", tarballOf(name));
  if (manifest.exports) run(scratch, tool("attw"), "--no-definitely-typed", tarballOf(name));
});

it("the core works alone", () => {
  const folder = install(["core"]);
  expect(installedIn(folder)).toEqual(["@infill/core"]);
  const body = 'console.log(render("Hi {{ a }}", { a: 1 }))';
  expect(runBothWays(folder, { "@infill/core": "{ render }" }, body)).toEqual(["Hi 1", "Hi 1"]);
  const source = (data) => `import { render } from "@infill/core"; render("{{ a }}", ${data});`;
  typeCheck(folder, source("{ a: 1 }"));
  expect(() => typeCheck(folder, source("{ b: 1 }"))).toThrow("TS2345");
});

it("a plugin brings nothing with it", () => {
  const folder = install(["core", "filters"]);
  expect(installedIn(folder)).toEqual(["@infill/core", "@infill/filters"]);
  const imports = { "@infill/core": "{ createEngine }", "@infill/filters": "{ text }" };
  const body = `console.log(createEngine({ plugins: [text()] }).render("{{ 'a' | upper }}"))`;
  expect(runBothWays(folder, imports, body)).toEqual(["A", "A"]);
  typeCheck(folder, readFileSync(join(folder, "main.mjs"), "utf8"));
});

it("every entry point loads both ways, with only its declared dependencies", () => {
  const libraries = packages.filter(({ manifest }) => manifest.exports);
  const folder = install(libraries.map(({ name }) => name));
  const entries = libraries.flatMap(({ manifest }) =>
    Object.keys(manifest.exports).map((subpath) => manifest.name + subpath.slice(1)),
  );
  const script = `for (const entry of ${JSON.stringify(entries)}) { require(entry); import(entry); }`;
  expect(run(folder, "node", "-e", `${script} console.log("loaded")`)).toBe("loaded");
});

it("the command works, and loads the example plugin from its tarball", () => {
  const source = join(scratch, "plugin");
  cpSync(join(root, "examples/plugin"), source, { recursive: true });
  run(source, "npm", "pack");
  const tarball = readdirSync(source).find((file) => file.endsWith(".tgz"));
  const folder = install(["cli", "core", "testing"], {
    "infill-plugin-dice": `file:${join(source, tarball)}`,
  });
  expect(installedIn(folder).filter((name) => /react|vue|compat|express/.test(name))).toEqual([]);

  const infill = (...args) => run(folder, "node_modules/.bin/infill", ...args);
  const dice = (...args) => infill("--plugin", "infill-plugin-dice", ...args);
  expect(infill("-t", "Hello {{ name | upper }}", "--set", "name=ada")).toBe("Hello ADA");
  expect(dice("-t", "{{ roll(3, 1) | signed }}")).toBe("+3");
  expect(dice("--syntax", "dice", "-t", "[4d1]")).toBe("4");

  cpSync(source, join(folder, "plugin"), { recursive: true });
  expect(run(join(folder, "plugin"), "node", "--test")).toMatch(/pass 3\n.* fail 0/);
});
