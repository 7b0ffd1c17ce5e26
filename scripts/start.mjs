// Runs the command from source. It is bundled alone, which takes seconds where a full build, with
// types, takes minutes.
import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { publishedPackages } from "./manifests.mjs";
import { output } from "./output.mjs";
import { install, root } from "./workspace.mjs";

const outDir = join(root, "node_modules", ".cache", "infill");
const command = join(outDir, "bin.mjs");

install();
if (!existsSync(command) || statSync(command).mtimeMs < lastEdit()) await bundle();

// npm runs scripts at the root, but the user's paths start from where they typed the command.
process.chdir(process.env.INIT_CWD ?? ".");
if (process.argv.length === 2) {
  const example = join(root, "examples", "welcome");
  process.argv.push(join(example, "letter.txt"), "--data", join(example, "order.json"));
}
await import(pathToFileURL(command).href);

function lastEdit() {
  const times = publishedPackages().flatMap(({ folder }) => {
    const source = join(root, folder, "src");
    return readdirSync(source, { recursive: true }).map(
      (file) => statSync(join(source, file)).mtimeMs,
    );
  });
  return Math.max(...times);
}

async function bundle() {
  const { build } = await import("tsup");
  await build({
    ...output,
    config: false,
    entry: ["apps/cli/src/bin.ts"],
    format: "esm",
    outDir,
    outExtension: () => ({ js: ".mjs" }),
    clean: true,
    esbuildOptions(options) {
      options.conditions = ["@infill/source"];
    },
  });
}
