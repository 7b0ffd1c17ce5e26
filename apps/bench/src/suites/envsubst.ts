import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { bin, probe } from "../command.js";
import { median } from "../compare.js";

const ROUNDS = 5;
const MEGABYTE = 1e6;

const OURS = [process.execPath, "--import", probe, bin, "envsubst"];
const GNU = ["envsubst"];

// GNU searches the environment from its start for each reference, so a small one is kind to it.
const env = { HOST: "shop.example", PORT: "8443", ROOT: "/srv/www", PATH: process.env.PATH };

const SHAPES: Record<string, (line: number) => string> = {
  "Prose without references": (n) => `Line ${n} of a text that is long and has nothing to fill.\n`,
  "A config file": (n) => `server { listen \${PORT}; server_name s${n}.$HOST; root $ROOT/${n}; }\n`,
  "Nothing but references": (n) => `$HOST:\${PORT}$UNSET${n % 10} `,
  "Openers that never close": (n) => `\${HOST\${${n % 10}`,
  "One name that never ends": (n) => (n ? "name" : "${"),
};

const folder = mkdtempSync(join(tmpdir(), "infill-bench-"));
const [small, large, output] = [join(folder, "10"), join(folder, "100"), join(folder, "out")];

function run(command: string[], input: string): { ms: number; kilobytes: number } {
  const files = [openSync(input, "r"), openSync(output, "w")];
  const start = performance.now();
  // A direct child would count the memory of this process as its own.
  const result = spawnSync("sh", ["-c", '"$@"; exit', "sh", ...command], {
    env,
    stdio: [...files, "pipe"],
  });
  const ms = performance.now() - start;
  for (const file of files) closeSync(file);
  if (result.status !== 0) throw result.error ?? new Error(`${command[0]}: ${result.stderr}`);
  return { ms, kilobytes: Number(result.stderr) };
}

function digestOf(command: string[]): string {
  run(command, large);
  return createHash("sha1").update(readFileSync(output)).digest("hex");
}

function writeInputs(lineAt: (line: number) => string): void {
  const bytes = Buffer.alloc(100 * MEGABYTE);
  for (let at = 0, line = 0; at < bytes.length; line++) at += bytes.write(lineAt(line), at);
  writeFileSync(large, bytes);
  writeFileSync(small, bytes.subarray(0, 10 * MEGABYTE));
}

try {
  for (const [title, lineAt] of Object.entries(SHAPES)) {
    writeInputs(lineAt);
    if (digestOf(OURS) !== digestOf(GNU)) throw new Error(`${title}: the outputs differ`);
    const rounds = Array.from({ length: ROUNDS }, () => ({
      ours: run(OURS, large),
      gnu: run(GNU, large),
      tenth: run(OURS, small),
    }));
    const time = (who: "ours" | "gnu" | "tenth"): number => median(rounds.map((r) => r[who].ms));
    const resident = Math.max(...rounds.map(({ ours }) => ours.kilobytes)) / 1000;
    console.log(`\n${title}, 100 MB`);
    console.log(
      `  infill envsubst  ${time("ours").toFixed(0)} ms, ${resident.toFixed(0)} MB resident`,
    );
    console.log(
      `  GNU envsubst     ${time("gnu").toFixed(0)} ms; we take ${(time("ours") / time("gnu")).toFixed(2)}× its time`,
    );
    console.log(
      `  100 MB take ${(time("ours") / time("tenth")).toFixed(1)}× as long as 10 MB, start-up included`,
    );
  }
} finally {
  rmSync(folder, { recursive: true });
}
