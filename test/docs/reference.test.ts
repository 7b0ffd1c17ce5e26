import { createEngine } from "@infill/core";
import { madlibs } from "@infill/grammar";
import { html } from "@infill/html";
import { logic } from "@infill/logic";
import { standard } from "@infill/preset";
import { expect, it } from "vitest";
import { referencePage } from "../../scripts/reference.mjs";

const IN_FILTERS = ["text", "lists", "intl", "escapes", "math"];
const pageOf = (name) =>
  IN_FILTERS.includes(name)
    ? `../packages/filters/README.md#${name}`
    : `../packages/${name}/README.md`;

const engine = createEngine({ plugins: standard() });
const alone = (plugin, page) => ({
  plugin,
  page,
  engine: createEngine({ plugins: [plugin] }),
  options: `{ plugins: [${plugin.name}()] }`,
});

it("docs/filters.md says what the plugins say of themselves", () =>
  expect(
    referencePage([
      { plugin: engine.vocabulary.filters.get("raw").owner, page: pageOf("core"), engine },
      ...standard().map((plugin) => ({ plugin, page: pageOf(plugin.name), engine })),
      alone(logic(), "language.md"),
      alone(html(), pageOf("html")),
      alone(madlibs(), pageOf("grammar")),
    ]),
  ).toMatchFileSnapshot("../../docs/filters.md"));
