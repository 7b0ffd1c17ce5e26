import { readFileSync } from "node:fs";
import { defineConfig } from "tsup";
import { output } from "./scripts/output.mjs";

interface Manifest {
  exports?: Record<string, string | { "@infill/source"?: string }>;
  bin?: Record<string, string>;
}

// Every package builds with this file. Its entry points are whatever its manifest exports or runs.
const manifest: Manifest = JSON.parse(readFileSync("package.json", "utf8"));

const libraries = Object.values(manifest.exports ?? {}).flatMap((target) =>
  typeof target === "string" ? [] : (target["@infill/source"] ?? []),
);
const commands = Object.values(manifest.bin ?? {}).map((file) =>
  file.replace(/^\.\/dist\/(.*)\.js$/, "./src/$1.ts"),
);

const entries = (files: string[]): Record<string, string> =>
  Object.fromEntries(files.map((file) => [file.replace(/^\.\/src\/|\.ts$/g, ""), file]));

export default defineConfig({
  ...output,
  entry: entries([...libraries, ...commands]),
  format: libraries.length ? ["esm", "cjs"] : ["esm"],
  dts: libraries.length > 0 && { entry: entries(libraries) },
  clean: true,
});
