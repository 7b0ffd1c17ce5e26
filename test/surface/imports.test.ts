import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { publishedPackages, readManifest } from "../../scripts/manifests.mjs";
import { root } from "../../scripts/workspace.mjs";

const ABOVE_PLUGINS = ["check", "convert", "editor", "react", "vue", "express", "compat", "preset"];
const SIDEWAYS = ["editor → check", "faker → random", "chance → random"];
const NEEDS_NODE = /^apps\/cli\/|^packages\/((express|compat\/src\/jpr)\/|logic\/src\/folders)/;

/** What a package's build takes in, rather than depend on. Its tsup config says why. */
const INLINED = {
  "@infill/cli": ["@infill/logic"],
  "@infill/compat": ["@infill/chance"],
  "@infill/russian": ["lvovich", "russian-nouns-js"],
};

const inlinedIn = ({ name, devDependencies }) =>
  Object.fromEntries((INLINED[name] ?? []).map((id) => [id, devDependencies[id]]));
const layerOf = (name) =>
  name === "core" ? 0 : name === "cli" ? 3 : ABOVE_PLUGINS.includes(name) ? 2 : 1;
const packageOf = (specifier) => /^(@[^/]+\/)?[^/]+/.exec(specifier)[0];
const packages = publishedPackages();

describe.each(packages)("$name", ({ name, folder, manifest }) => {
  const sources = readdirSync(join(root, folder, "src"), { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => ({ file: `${folder}/src/${file}` }))
    .map(({ file }) => ({ file, text: readFileSync(join(root, file), "utf8") }));
  const imports = sources.flatMap(({ file, text }) =>
    ts.preProcessFile(text).importedFiles.map(({ fileName }) => ({ file, from: fileName })),
  );
  const external = imports.filter(({ from }) => !/^(\.|node:)/.test(from));

  it("imports only from layers below it", () => {
    const upwards = external.filter(({ from }) => {
      const other = /^@infill\/(\w+)/.exec(from)?.[1];
      return other && layerOf(other) >= layerOf(name) && !SIDEWAYS.includes(`${name} → ${other}`);
    });
    const outside = imports.filter(
      ({ file, from }) =>
        from.startsWith(".") &&
        !resolve(root, file, "..", from).startsWith(join(root, folder, "/")),
    );
    expect([...upwards, ...outside]).toEqual([]);
  });

  it("declares what it imports, and depends on nothing more", () => {
    const used = new Set(external.map(({ from }) => packageOf(from)));
    const { dependencies = {}, peerDependencies } = manifest;
    const declared = { ...dependencies, ...peerDependencies, ...inlinedIn(manifest) };
    const peersOfUsed = packages
      .filter((other) => used.has(other.manifest.name))
      .flatMap((other) => Object.keys(other.manifest.peerDependencies ?? {}));
    expect([...used].filter((id) => !(id in declared))).toEqual([]);
    expect(
      Object.keys(dependencies).filter((id) => !used.has(id) && !peersOfUsed.includes(id)),
    ).toEqual([]);
  });

  it("runs in a browser unless it is for Node, and generates no code unless it is the jit", () => {
    const builtIns = imports.filter(
      ({ file, from }) => from.startsWith("node:") && !NEEDS_NODE.test(file),
    );
    const generators = sources.filter(({ text }) => /(?<![\w.])(eval|Function)\(/.test(text));
    expect(builtIns).toEqual([]);
    expect(generators.map(({ file }) => file)).toEqual(
      name === "jit" ? ["packages/jit/src/jit.ts"] : [],
    );
  });
});

it("the root package depends on what the packages do", () => {
  const wanted = packages
    .flatMap(({ manifest }) => Object.entries({ ...manifest.dependencies, ...inlinedIn(manifest) }))
    .filter(([id]) => !id.startsWith("@infill/"));
  expect(readManifest(".").dependencies).toEqual(Object.fromEntries(wanted));
});
