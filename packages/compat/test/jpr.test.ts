// These run the built command.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { text } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import { afterAll, describe, expect, it } from "vitest";

const bin = resolve(import.meta.dirname, "../dist/jpr/index.js");
const cwd = mkdtempSync(join(tmpdir(), "infill-jpr-"));
afterAll(() => rmSync(cwd, { recursive: true }));

const TEMPLATE = '{\r\n"port": "{{port}}",\r\n"at": "<<host>>:{{port}}"\r\n}';
const MAP = '{"port":1,"host":"hé"}';
const FILLED = '{"port":1,"at":"hé:1"}\n';
const FILES = {
  "template.json": TEMPLATE,
  "map.json": MAP,
  "later.json": '{"port":2}',
  "bom.json": `\uFEFF${MAP}`,
  "le.json": Buffer.from(`\uFEFF${MAP}`, "utf16le"),
  "be.json": Buffer.from(MAP, "utf16le").swap16(),
  "latin.json": Buffer.from(MAP, "latin1"),
  "broken.json": '{\n"key": "hunter2" oops}',
  "number.json": "1",
  "stray.json": "[1,\n 2, x, 3]",
  "cut.json": "[1,",
  "empty.json": "",
  "deep.json": "[".repeat(1e5) + "]".repeat(1e5),
};
for (const [name, content] of Object.entries(FILES)) writeFileSync(join(cwd, name), content);

function jpr(args, input = "") {
  const { status, stdout, stderr } = spawnSync(process.execPath, [bin, ...args], { cwd, input });
  return { status, out: `${stdout}`, error: `${stderr}` };
}

describe("jpr", () => {
  it.each(["map.json", "bom.json", "le.json", "be.json"])(
    "fills a template file from %s",
    (map) => {
      expect(jpr(["template.json", map])).toEqual({ status: 0, out: FILLED, error: "" });
    },
  );

  it("takes the template from standard input, and lets later maps win", () => {
    expect(jpr(["map.json", "later.json"], TEMPLATE).out).toBe('{"port":2,"at":"hé:2"}\n');
  });

  it("warns of a number that it cannot keep", () => {
    expect(jpr(["map.json"], "[12345678901234567890]").error).toContain("rounded");
  });

  it("waits for a slow pipe", async () => {
    const child = spawn(process.execPath, [bin, "map.json"], { cwd });
    await setTimeout(1000);
    child.stdin.end(TEMPLATE);
    expect(await text(child.stdout)).toBe(FILLED);
  });

  it("does not hang on a pipe that is left open", async () => {
    const child = spawn(process.execPath, [bin, "template.json", "map.json"], { cwd });
    expect(await Promise.all([text(child.stdout), once(child, "exit")])).toEqual([
      FILLED,
      [0, null],
    ]);
  });

  it.each([
    [["template.json", "gone.json"], "Cannot read gone.json: there is no such file"],
    [["template.json", "broken.json"], "broken.json is not valid JSON at line 2, column 18"],
    [["template.json", "latin.json"], "latin.json is neither UTF-8 nor UTF-16: save it as UTF-8"],
    [["template.json", "number.json"], "number.json must be a JSON object, to serve as a map"],
    [["stray.json"], "stray.json is not valid JSON at line 2, column 5"],
    [["cut.json"], "cut.json is not valid JSON at line 1, column 4"],
    [["empty.json"], "empty.json is empty"],
    [["deep.json"], "The template is too deep"],
  ])("fails for %j", (args, message) => {
    expect(jpr(args)).toEqual({ status: 1, out: "", error: `jpr: ${message}\n` });
  });

  it("shows its usage", () => {
    const usage = expect.stringContaining("Usage");
    expect(jpr([])).toEqual({ status: 2, out: "", error: usage });
    expect(jpr(["--nope"])).toEqual({ status: 2, out: "", error: usage });
    expect(jpr(["--help"])).toEqual({ status: 0, out: usage, error: "" });
  });
});
