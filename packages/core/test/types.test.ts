import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { expect, it } from "vitest";

it("infers data from literal sources: every true error, and no false one", () => {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const project = `${import.meta.dirname}/fixtures`;
  const { stdout, status } = spawnSync(process.execPath, [tsc, "-p", project], {
    encoding: "utf8",
  });
  expect({ stdout, status }).toEqual({ stdout: "", status: 0 });
});
