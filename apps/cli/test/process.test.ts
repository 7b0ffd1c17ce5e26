// What only a real process can show. These run the built program.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, it, vi } from "vitest";
import { useSandbox, write } from "./sandbox.js";

useSandbox();

const bin = join(import.meta.dirname, "../dist/bin.js");

function shell(script) {
  const define = `infill() { "${process.execPath}" "${bin}" "$@"; }`;
  const { stdout, stderr } = spawnSync("sh", ["-c", `${define}\n${script}`], { encoding: "utf8" });
  return stdout + stderr;
}

it("exits with 0, 1 or 2, and prints no stack", () => {
  const script =
    "echo '{{ a }}' | infill --set a=ok; echo $?; infill -t '{{ a }}'; echo $?; infill --nope; echo $?";
  expect(shell(script)).toMatch(
    /^ok\n0\n1\n2\n<template>:1:1: .*\n.*\n.*\n {2}No data is given.*\ninfill: Unknown flag.*\n$/,
  );
});

it("stops quietly when its reader has had enough", () => {
  expect(shell("{ infill -t '{{ index() }}' --count 1e12; echo $? >&2; } | head -n 2")).toBe(
    "0\n1\n0\n",
  );
});

it("waits for a slow reader", () => {
  expect(shell("infill -t 123456789 --count 100000 | { sleep 1; wc -c; }").trim()).toBe("1000000");
});

it("leaves nothing behind when it is interrupted", async () => {
  const child = spawn(process.execPath, [bin, "-t", "", "--count", "1e12", "-o", "out/x.txt"]);
  const exit = once(child, "exit");
  try {
    await vi.waitUntil(() => readdirSync(".", { recursive: true }).length === 3, 60_000);
  } finally {
    child.kill("SIGINT");
  }
  expect([await exit, readdirSync(".")]).toEqual([[null, "SIGINT"], []]);
});

it("adds to a log that standard error goes to", () => {
  expect(shell("echo old >log; infill -t new -o /dev/stderr 2>>log; cat log")).toBe("old\nnew");
});

it.each([
  ["no reader", ["-t", "x", "-o", "pipe"]],
  ["no reader, among files", ["-t", "x", "--count", "1", "-o", "{{ 'pipe' }}"]],
])("can be interrupted at a pipe with %s", async (_, args) => {
  shell("mkfifo pipe");
  const child = spawn(process.execPath, [bin, ...args]);
  const exit = once(child, "exit");
  // Nothing shows that it has come to the pipe, so it is given a moment.
  const timers = [
    setTimeout(() => child.kill("SIGINT"), 700),
    setTimeout(() => child.kill("SIGKILL"), 4000),
  ];
  expect(await exit).toEqual([null, "SIGINT"]);
  timers.forEach(clearTimeout);
});

it("loads no format or plugin that the template does not use", () => {
  const hooks = `import { writeSync } from "node:fs";
    export const resolve = (name, context, next) => (writeSync(1, name + "\\n"), next(name, context));`;
  write({ "hooks.mjs": hooks });
  const flags = ["--no-warnings", "--loader", "./hooks.mjs"];
  const { stdout } = spawnSync(process.execPath, [
    ...flags,
    bin,
    "-t",
    "{{ date | upper | isSet }}",
    "--set",
    "date=x",
  ]);
  const packages = stdout.toString().match(/^(@infill|@faker|@exodus|yaml|chance|smol|tiny).*/gm);
  expect(new Set(packages)).toEqual(new Set(["@infill/core", "@infill/filters"]));
});
