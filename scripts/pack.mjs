// Packs every published package: `node scripts/pack.mjs [folder]`.
import { join, resolve } from "node:path";
import { publishedPackages } from "./manifests.mjs";
import { build, root, runQuietly } from "./workspace.mjs";

const destination = resolve(root, process.argv[2] ?? "tarballs");
build();
for (const { folder } of publishedPackages()) {
  runQuietly("pnpm", ["pack", "--pack-destination", destination], join(root, folder));
}
