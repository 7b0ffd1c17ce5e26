import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { examplesOf } from "./markdown.js";

const read = (file) => readFileSync(new URL(`../../${file}`, import.meta.url), "utf8");

it("the plugin guide shows the example plugin as it is", () => {
  const files = examplesOf(read("docs/writing-a-plugin.md")).filter(({ file }) => file);
  expect(files).toHaveLength(3);
  for (const { file, text } of files) expect(`${text}\n`).toBe(read(`examples/plugin/${file}`));
});
