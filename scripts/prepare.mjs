// Bundles the whole workspace as the one package `infill`, which is what an install from git gets.
// npm does that in a bare clone, where no workspace is linked, so this builds from source.
import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { root } from "./workspace.mjs";

const isCheckout =
  existsSync(join(root, ".git")) && process.env.npm_config_user_agent?.startsWith("pnpm");

if (!isCheckout) {
  rmSync(join(root, "dist"), { recursive: true, force: true });
  await (await import("./bundle/code.mjs")).bundleCode();
  (await import("./bundle/types.mjs")).emitTypes();
}
