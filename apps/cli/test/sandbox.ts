import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { afterEach, beforeEach, expect } from "vitest";
import { main } from "../src/main.js";

const home = process.cwd();

/** Gives each test of the calling file an empty working folder. */
export function useSandbox() {
  beforeEach(() => process.chdir(mkdtempSync(join(tmpdir(), "infill-cli-"))));
  afterEach(() => {
    const folder = process.cwd();
    process.chdir(home);
    rmSync(folder, { recursive: true });
  });
}

export function write(files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  }
}

/** Every file under a folder, with its text. */
export function tree(folder = ".") {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true });
  const paths = entries.filter((it) => it.isFile()).map((it) => join(it.parentPath, it.name));
  return Object.fromEntries(paths.map((it) => [relative(folder, it), readFileSync(it, "utf8")]));
}

/** Runs the command in this process. `args` is a list, or words parted by spaces. */
export async function infill(args, { files = {}, input = "", env = {}, terminal = false } = {}) {
  write(files);
  const output = [];
  let err = "";
  const code = await main(typeof args === "string" ? args.split(" ") : args, {
    env,
    async *read() {
      for (const chunk of [input].flat()) yield Buffer.from(chunk);
    },
    write: (content) => output.push(Buffer.from(content)),
    report: (text) => {
      err += text;
    },
    isTerminal: () => terminal,
  });
  const bytes = Buffer.concat(output);
  return { code, out: bytes.toString(), bytes, err };
}

/** The output of a command that must succeed in silence. */
export async function output(args, options) {
  const { code, out, err } = await infill(args, options);
  expect({ code, err }).toEqual({ code: 0, err: "" });
  return out;
}

/** The message of a command that must fail with this code and print no result. */
export async function failure(expected, args, options) {
  const { code, out, err } = await infill(args, options);
  expect({ code, out }, err).toEqual({ code: expected, out: "" });
  return err;
}

/** Options for a seeded property test. `FUZZ_RUNS` makes it longer. */
export function runs(usual) {
  return { seed: 7, numRuns: Number(process.env.FUZZ_RUNS ?? usual) };
}
