// Runs a script of one app, after installing: `node scripts/run.mjs playground dev`.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { install, root } from "./workspace.mjs";

const [app, script, ...args] = process.argv.slice(2);
install();
const { status } = spawnSync("npm", ["run", script, "--", ...args], {
  cwd: join(root, "apps", app),
  stdio: "inherit",
  shell: process.platform === "win32",
});
process.exit(status ?? 1);
