// Tells a story from the grammar in story.yaml: node index.mjs [seed]
import { readFileSync } from "node:fs";
import { createEngine } from "@infill/core";
import { english } from "@infill/english";
import { grammar, madlibs } from "@infill/grammar";
import { loadGrammar } from "@infill/grammar/load";

const [seed = "1"] = process.argv.slice(2);

const name = "story.yaml";
const rules = loadGrammar(readFileSync(new URL(name, import.meta.url), "utf8"), { name });
const engine = createEngine({ plugins: [english(), madlibs(), grammar(rules, { name })] });

console.log(engine.render("{{ story() }}", {}, { seed }));
