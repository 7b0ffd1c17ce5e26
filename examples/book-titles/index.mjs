// Suggests book titles that use whatever you give: node index.mjs [hero=Ada] [noun=comet]
import { createEngine } from "@infill/core";
import { english } from "@infill/english";
import { text } from "@infill/filters";
import { createGenerator, madlibs } from "@infill/grammar";

const provided = Object.fromEntries(process.argv.slice(2).map((pair) => pair.split("=")));

const titles = createGenerator({
  engine: createEngine({ plugins: [english(), madlibs(), text()] }),
  templates: [
    "The {{ adjective() | title }} {{ noun() | title }}",
    "Of {{ noun() | plural | title }} and {{ noun({ unique: true }) | plural | title }}",
    "{{ hero }} and the {{ adjective() | title }} {{ noun() | title }}",
    "{{ hero | possessive }} Last {{ noun() | title }}",
  ],
  mandatory: ["hero"],
  useAllProvided: true,
  alliterate: true,
});

for (let index = 0; index < 5; index++) {
  console.log(titles.generate(provided, { seed: `titles:${index}` }).text);
}
