import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, it } from "vitest";
import { publishedPackages } from "../../scripts/manifests.mjs";
import { root } from "../../scripts/workspace.mjs";

const printer = ts.createPrinter({ removeComments: true });
const withoutHashes = (text) => text.replace(/-[\w-]{8}(?=\.(d\.ts|js)\b)/g, "");

// A change here changes what users may rely on. If it only adds, accept it with `vitest -u`.
it.each(publishedPackages().filter(({ manifest }) => manifest.exports))(
  "the public types of $name are as released",
  async ({ name, folder }) => {
    const dist = join(root, folder, "dist");
    const files = readdirSync(dist, { recursive: true }).filter((file) => file.endsWith(".d.ts"));
    const declarations = files.map((file) => {
      const text = readFileSync(join(dist, file), "utf8");
      const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest);
      return withoutHashes(`// ${file}\n${printer.printFile(source)}`);
    });
    const snapshot = declarations.sort().join("\n");
    expect(snapshot).not.toMatch(/\bany\b/);
    await expect(snapshot).toMatchFileSnapshot(`fixtures/${name}.txt`);
  },
);
