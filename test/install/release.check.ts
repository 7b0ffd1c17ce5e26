import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { publishedPackages } from "../../scripts/manifests.mjs";
import { root } from "../../scripts/workspace.mjs";
import { run, scratch, tool } from "./project.js";

it("one changeset gives every package the same new version", () => {
  const clone = join(scratch, "release");
  run(scratch, "git", "clone", "--quiet", root, clone);
  run(clone, "git", "config", "user.name", "Release test");
  run(clone, "git", "config", "user.email", "release@example.com");
  symlinkSync(join(root, "node_modules"), join(clone, "node_modules"));
  writeFileSync(join(clone, ".changeset/trial.md"), '---\n"@infill/url": patch\n---\n\nA trial.\n');
  const versions = () =>
    publishedPackages().map(
      ({ folder }) => JSON.parse(readFileSync(join(clone, folder, "package.json"), "utf8")).version,
    );
  const [major, minor, patch] = versions()[0].split(".").map(Number);

  run(clone, tool("changeset"), "version");
  expect(new Set(versions())).toEqual(new Set([`${major}.${minor}.${patch + 1}`]));
});
