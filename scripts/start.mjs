import { join } from "node:path";
import { build, root } from "./workspace.mjs";

build("@infill/cli");

// npm runs scripts at the root, but the user's paths start from where they typed the command.
process.chdir(process.env.INIT_CWD ?? ".");
if (process.argv.length === 2) {
  const example = join(root, "examples", "welcome");
  process.argv.push(join(example, "letter.txt"), "--data", join(example, "order.json"));
}
await import("../apps/cli/dist/bin.js");
