import { cpSync, existsSync, rmSync } from "node:fs";
import { join, posix } from "node:path";
import { build } from "tsup";
import { output } from "../output.mjs";
import { root } from "../workspace.mjs";
import { compilerPaths, entries, packages, specifier, write } from "./layout.mjs";

export async function bundleCode() {
  const compilerOptions = { paths: compilerPaths };
  write("tsconfig.json", JSON.stringify({ extends: "../tsconfig.base.json", compilerOptions }));
  const tsconfig = join(root, "dist/tsconfig.json");
  const options = { ...output, config: false, tsconfig };

  const commands = packages.flatMap(({ folder, manifest }) =>
    Object.entries(manifest.bin ?? {}).map(([command, built]) => [
      `bin/${command}`,
      posix.join(folder, built.replace(/^\.\/dist\/(.*)\.js$/, "src/$1.ts")),
    ]),
  );
  const modules = entries.map(({ subpath, source }) => [`lib/${subpath}`, source]);
  await build({ ...options, format: "esm", entry: Object.fromEntries([...modules, ...commands]) });
  const scripts = entries.map(({ built, source }) => [built, source]);
  await build({ ...options, format: "cjs", entry: Object.fromEntries(scripts) });
  rmSync(tsconfig);

  for (const { name, folder } of packages) {
    const shims = join(root, folder, "commonjs");
    if (existsSync(shims)) cpSync(shims, join(root, "dist", name, "commonjs"), { recursive: true });
  }
  for (const { subpath, required } of entries) {
    const file = `lib/${subpath}.cjs`;
    write(file, `module.exports = require("${specifier(file, required)}.cjs");\n`);
  }
}
