import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { fileURLToPath } from "node:url";

const folder = new URL("suites/", import.meta.url);
const suites = readdirSync(folder).map((file) => file.replace(/\.ts$/, ""));
const wanted = process.argv.slice(2);
const unknown = wanted.find((name) => !suites.includes(name));
if (unknown) {
  console.error(`There is no suite "${unknown}". Choose from: ${suites.join(", ")}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${availableParallelism()} × ${cpus()[0]?.model}`);
// A suite's contenders share a process. Suites do not, so that their order cannot matter.
for (const name of wanted.length ? wanted : suites) {
  const file = fileURLToPath(new URL(`${name}.ts`, folder));
  const flags = [...process.execArgv, "--expose-gc"];
  if (spawnSync(process.execPath, [...flags, file], { stdio: "inherit" }).status) process.exit(1);
}
