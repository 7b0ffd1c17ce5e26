import { spawnSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { bin, probe } from "../command.js";
import { median } from "../compare.js";

const START_ROUNDS = 31;
const RECORDS = 1_000_000;

const folder = mkdtempSync(join(tmpdir(), "infill-bench-"));
const output = join(folder, "out");

const FILES = {
  "data.json": '{ "name": "ada" }',
  "data.yaml": "name: ada",
  "config.json": '{ "name": {{ name }} }',
  "letter.txt": "Dear {{ first_name | upper }} of {{ city }}, order {{ id }}: {{ note }}",
  "row.json": '{ "id": {{ id }}, "name": "{{ first_name }}", "tags": ["a", "{{ city }}"] }',
  "user.json": JSON.stringify({
    id: "{{ faker.string.uuid() }}",
    name: "{{ faker.person.fullName() }}",
    age: "{{ int(18, 80) }}",
  }),
};

const ONE_LINERS: Record<string, string[]> = {
  "A path, with --set": ["-t", "Hello {{ name }}", "--set", "name=ada"],
  "A filter, with --set": ["-t", "Hello {{ name | upper }}", "--set", "name=ada"],
  "JSON data": ["-t", "Hello {{ name }}", "-d", "data.json"],
  "A JSON template": ["config.json", "-d", "data.json"],
  "YAML data": ["-t", "Hello {{ name }}", "-d", "data.yaml"],
};

const LONG_RUNS: Record<string, (count: number) => string[]> = {
  "CSV rows into letters": (count) => ["letter.txt", "--each", `${count}.csv`],
  "CSV rows into JSON": (count) => ["row.json", "--each", `${count}.csv`],
  "JSON Lines into letters": (count) => ["letter.txt", "--each", `${count}.jsonl`],
  "Seeded Faker records": (count) => ["user.json", "--seed", "7", "--count", `${count}`],
};

function run(args: string[]): { ms: number; megabytes: number } {
  const file = openSync(output, "w");
  const start = performance.now();
  const result = spawnSync(process.execPath, args, {
    cwd: folder,
    // Variables such as NODE_EXTRA_CA_CERTS slow every start, which would flatter the ratios.
    env: {},
    stdio: ["ignore", file, "pipe"],
  });
  const ms = performance.now() - start;
  closeSync(file);
  if (result.status !== 0) throw result.error ?? new Error(`${args}: ${result.stderr}`);
  return { ms, megabytes: Number(result.stderr) / 1000 };
}

function writeRows(count: number): void {
  const rows = Array.from({ length: count }, (_, id) => ({
    id,
    first_name: `Zoë ${id % 997}`,
    city: `City ${id % 31}`,
    note: id % 4 ? "on time" : "late, again",
  }));
  const csv = rows.map(({ id, first_name, city, note }) =>
    [id, first_name, city, note.includes(",") ? `"${note}"` : note].join(),
  );
  writeFileSync(join(folder, `${count}.csv`), `ID,First Name,City,Note\r\n${csv.join("\r\n")}`);
  writeFileSync(join(folder, `${count}.jsonl`), rows.map((row) => JSON.stringify(row)).join("\n"));
}

function timeRecords(args: string[], count: number): { ms: number; megabytes: number } {
  const result = run(["--import", probe, bin, ...args]);
  const lines = readFileSync(output, "latin1").split("\n").length - 1;
  if (lines !== count) throw new Error(`${args}: ${lines} records instead of ${count}`);
  return result;
}

try {
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);

  const calls = [["-e", "0"], ...Object.values(ONE_LINERS).map((args) => [bin, ...args])];
  const rounds = Array.from({ length: START_ROUNDS }, () => calls.map((args) => run(args).ms));
  const [bare = 0, ...times] = calls.map((_, i) => median(rounds.map((round) => round[i] ?? 0)));
  console.log(`\nStart-up, against ${bare.toFixed(0)} ms for node -e 0`);
  Object.keys(ONE_LINERS).forEach((title, i) => {
    const ms = times[i] as number;
    console.log(
      `  ${title.padEnd(26)}${ms.toFixed(0).padStart(6)} ms   ${(ms / bare).toFixed(2)}×`,
    );
  });

  const tenth = RECORDS / 10;
  for (const count of [tenth, RECORDS]) writeRows(count);
  console.log(`\n${RECORDS.toLocaleString("en")} records`);
  for (const [title, argsFor] of Object.entries(LONG_RUNS)) {
    const small = timeRecords(argsFor(tenth), tenth);
    const { ms, megabytes } = timeRecords(argsFor(RECORDS), RECORDS);
    const growth = `${(ms / small.ms).toFixed(1)}× the time of a tenth`;
    const figures = `${ms.toFixed(0).padStart(6)} ms, ${megabytes.toFixed(0)} MB resident, ${growth}`;
    console.log(`  ${title.padEnd(26)}${figures}`);
  }
} finally {
  rmSync(folder, { recursive: true });
}
