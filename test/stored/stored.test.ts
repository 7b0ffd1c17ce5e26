import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createCatalog } from "@infill/catalog";
import { createEngine } from "@infill/core";
import { shellSyntax } from "@infill/env";
import { grammar, tracery } from "@infill/grammar";
import { loadGrammar } from "@infill/grammar/load";
import { renderObject } from "@infill/objects";
import { standard } from "@infill/preset";
import { describe, expect, it } from "vitest";

const engine = createEngine({ plugins: standard() });
const options = { seed: 7 };
const tell = (plugin, data) =>
  engine.extend({ plugins: [plugin] }).render("{{ origin() }}\n", data, options);

/** How each kind of stored file is opened. */
const OPENERS = {
  "template.txt": (text, data) => engine.render(text, data, options),
  "shell.txt": (text, data) => createEngine({ syntax: shellSyntax() }).render(text, data),
  "object.json": (text, data) =>
    `${JSON.stringify(renderObject(JSON.parse(text), data, { engine, ...options }), null, 2)}\n`,
  "grammar.yaml": (text, data) => tell(grammar(loadGrammar(text)), data),
  "tracery.json": (text, data) => tell(tracery(loadGrammar(text)), data),
  "catalog.json": (text, data) => {
    const catalog = createCatalog({ engine, fallbackLocale: "en", messages: JSON.parse(text) });
    const lines = ["en", "ru-RU"].flatMap((locale) =>
      ["hello", "cart.items", "cart.total"].map((key) => catalog.t(key, data, { locale })),
    );
    return `${lines.join("\n")}\n`;
  },
};

const fixtures = join(import.meta.dirname, "fixtures");

describe.each(readdirSync(fixtures))("what was stored with %s", (release) => {
  const read = (file) => readFileSync(join(fixtures, release, file), "utf8");
  it.each(Object.entries(OPENERS))("%s gives the same output", (file, open) => {
    expect(open(read(file), JSON.parse(read("data.json")))).toBe(read(`${file}.out`));
  });
});
