import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";

interface Result {
  readonly name: string;
  readonly end: string;
  readonly milliseconds: number;
}

const cwd = fileURLToPath(new URL("../../../../test/safety", import.meta.url));

console.log("\nHostile templates in a 512 MB heap: the slowest of each set to reach its limit");
for (const file of readdirSync(`${cwd}/fixtures`)) {
  const args = ["--max-old-space-size=512", "attempt.mjs", `fixtures/${file}`];
  const results: Result[] = JSON.parse(execFileSync(process.execPath, args, { cwd }).toString());
  const stray = results.find(({ end }) => end !== "limit");
  if (stray) throw new Error(`${stray.name}: ${stray.end}`);
  const slowest = results.reduce((a, b) => (b.milliseconds > a.milliseconds ? b : a));
  const set = `${file.replace(".json", "")} (${results.length})`;
  console.log(`  ${set.padEnd(16)}${`${slowest.milliseconds}`.padStart(6)} ms   ${slowest.name}`);
}
