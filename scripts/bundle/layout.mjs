// In `dist`, each package has the layout that it is published with, and `lib` holds one small file
// for each subpath of `infill` that points into those.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { publishedPackages } from "../manifests.mjs";
import { root } from "../workspace.mjs";

export const packages = publishedPackages();

/** Every entry point: its subpath, its source, and its built files without their extensions. */
export const entries = packages.flatMap(({ name, folder, manifest }) =>
  Object.entries(manifest.exports ?? {}).map(([subpath, target]) => ({
    subpath: name + subpath.slice(1),
    source: posix.join(folder, target["@infill/source"]),
    built: posix.join(name, target.import).replace(/\.js$/, ""),
    required: posix.join(name, target.require).replace(/\.cjs$/, ""),
  })),
);

export const compilerPaths = Object.fromEntries(
  entries.map(({ subpath, source }) => [`@infill/${subpath}`, [join(root, source)]]),
);

/** How one file of `dist` imports another. */
export function specifier(from, to) {
  return `./${posix.relative(posix.dirname(from), to)}`.replace(/^\.\/(?=\.\.\/)/, "");
}

export function write(file, text) {
  const path = join(root, "dist", file);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}
