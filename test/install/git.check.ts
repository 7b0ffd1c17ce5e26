import { readdirSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, it } from "vitest";
import { publishedPackages, readManifest } from "../../scripts/manifests.mjs";
import { root } from "../../scripts/workspace.mjs";
import { createProject, run, runBothWays, typeCheck } from "./project.js";

let folder = "";

// This installs what is committed, not what is in the work tree.
beforeAll(() => {
  const url = `git+${pathToFileURL(root.replace(/\/$/, ""))}#${run(root, "git", "rev-parse", "HEAD")}`;
  folder = createProject({ dependencies: { infill: url, ...readManifest(".").peerDependencies } });
});

it("gives the command", () => {
  const args = ["-t", "{{ name | upper }} {{ faker.number.int({ min: 4, max: 4 }) }}"];
  expect(run(folder, "node_modules/.bin/infill", ...args, "--set", "name=ada")).toBe("ADA 4");
});

it("gives the commands of every package", () => {
  const commands = publishedPackages().flatMap(({ manifest }) => Object.keys(manifest.bin ?? {}));
  expect(readdirSync(`${folder}/node_modules/.bin`)).toEqual(expect.arrayContaining(commands));
});

it("gives the core, and packages that share it", () => {
  const imports = {
    infill: "{ InfillError, render }",
    "infill/objects": "{ renderObject }",
    "infill/compat/json-templater/string": "templater",
  };
  const body = `
    try { renderObject({ a: "{{ b }}" }, {}); } catch (error) {
      console.log(render("{{ a }}", { a: 1 }), templater("{{a}}", { a: 2 }), error instanceof InfillError);
    }`;
  expect(runBothWays(folder, imports, body)).toEqual(["1 2 true", "1 2 true"]);
});

it("gives each package as a subpath", () => {
  const entries = publishedPackages().flatMap(({ name, manifest }) =>
    Object.keys(manifest.exports ?? {}).map((subpath) => `infill/${name}${subpath.slice(1)}`),
  );
  const script = `for (const entry of ${JSON.stringify(entries)}) { require(entry); import(entry); }`;
  expect(run(folder, "node", "-e", `${script} console.log("loaded")`)).toBe("loaded");
});

it("gives types", () => {
  const source = (data) => `
    import { createEngine } from "infill";
    import { standard } from "infill/preset";
    createEngine({ plugins: [standard()] }).render("{{ a | upper }}", ${data});`;
  typeCheck(folder, source("{ a: 1 }"));
  expect(() => typeCheck(folder, source("{ b: 1 }"))).toThrow("TS2345");
});
