import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { publishedPackages } from "../../scripts/manifests.mjs";
import { root } from "../../scripts/workspace.mjs";
import { surfaceOf } from "./facts.js";

// `vitest -u` accepts new lines. It cannot accept a lost one.
it.each(publishedPackages().filter(({ manifest }) => manifest.exports))(
  "the public types of $name only gain",
  async ({ name, folder, manifest }) => {
    const facts = surfaceOf(
      Object.entries(manifest.exports).map(([subpath, target]) => [
        name + subpath.slice(1),
        join(root, folder, target.import.replace(/\.js$/, ".d.ts")),
      ]),
    );
    const file = join(import.meta.dirname, "fixtures", `${name}.txt`);
    const promised = existsSync(file) ? readFileSync(file, "utf8").trim().split("\n") : [];
    expect(promised.filter((fact) => !facts.includes(fact))).toEqual([]);
    expect(facts.filter((fact) => /(?<!")\bany\b/.test(fact))).toEqual([]);
    await expect(`${facts.join("\n")}\n`).toMatchFileSnapshot(file);
  },
);
