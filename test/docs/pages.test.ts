import { readFileSync } from "node:fs";
import { madlibs } from "@infill/grammar";
import { standard } from "@infill/preset";
import { expect, it } from "vitest";
import { examplesOf } from "./markdown.js";

const read = (file) => readFileSync(new URL(`../../${file}`, import.meta.url), "utf8");
const plugins = [standard(), madlibs()].flat();
const namesOf = ({ transformers = {}, filters = {} }) => [
  ...Object.keys(transformers).map((name) => `${name}()`),
  ...Object.keys(filters),
];

it.each(plugins)("the index and the examples cover all of $name", (plugin) => {
  const row = read("docs/filters.md")
    .split("\n")
    .find((line) => line.startsWith(`| [${plugin.name}()]`));
  expect(Array.from(row.matchAll(/`(.+?)`/g), (match) => match[1])).toEqual(namesOf(plugin));

  const page = read(/packages\/\w+\/README\.md/.exec(row)[0]);
  const shown = examplesOf(page).map(({ row, text }) => text ?? row.Template);
  const uses = (name) => (name.endsWith("()") ? name.slice(0, -1) : `| ${name}`);
  expect(namesOf(plugin).filter((name) => !shown.join().includes(uses(name)))).toEqual([]);
});

it("the plugin guide shows the example plugin as it is", () => {
  const files = examplesOf(read("docs/writing-a-plugin.md")).filter(({ file }) => file);
  expect(files).toHaveLength(3);
  for (const { file, text } of files) expect(`${text}\n`).toBe(read(`examples/plugin/${file}`));
});
