import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";
import { root } from "../../scripts/workspace.mjs";

export const scratch = mkdtempSync(join(tmpdir(), "infill-install-"));
afterAll(() => rmSync(scratch, { recursive: true }));

export const tool = (name) => join(root, "node_modules/.bin", name);

/** Runs a command and gives its output. If it fails, the error holds all that it said. */
export function run(cwd, command, ...args) {
  const env = { ...process.env, NODE_PATH: undefined };
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: "utf8" });
  if (status !== 0) throw new Error(`${command} ${args.join(" ")}\n${stdout}${stderr}`);
  return stdout.trim();
}

/** A new project outside the checkout, with its dependencies installed. */
export function createProject(manifest) {
  const folder = mkdtempSync(join(scratch, "project-"));
  writeFileSync(join(folder, "package.json"), JSON.stringify(manifest));
  run(folder, "npm", "install", "--no-audit", "--no-fund");
  return folder;
}

/** What `body` prints as an ES module and as CommonJS, each after its own kind of imports. */
export function runBothWays(folder, imports, body) {
  const lines = (write) => Object.entries(imports).map(([from, names]) => write(names, from));
  const esm = lines((names, from) => `import ${names} from "${from}";`);
  const cjs = lines((names, from) => `const ${names} = require("${from}");`);
  return Object.entries({ "main.mjs": esm, "main.cjs": cjs }).map(([file, head]) => {
    writeFileSync(join(folder, file), [...head, body].join("\n"));
    return run(folder, "node", file);
  });
}

/** Compiles `source` strictly, as an ES module and as CommonJS, libraries included. */
export function typeCheck(folder, source) {
  const files = ["main.mts", "main.cts"];
  for (const file of files) writeFileSync(join(folder, file), source);
  return run(folder, tool("tsc"), "--noEmit", "--strict", "--module", "nodenext", ...files);
}
