import { createRequire } from "node:module";
import { createEngine } from "@infill/core";
import { english } from "@infill/english";
import { text } from "@infill/filters";
import { grammar, tracery } from "@infill/grammar";
import { compare } from "../compare.js";

type Symbols = Record<string, string[]>;

const original = createRequire(import.meta.url)("tracery-grammar");

const WORDS: Symbols = {
  name: ["Ada", "Bruno", "Cleo", "Dmitri", "Esme", "Farid", "Greta", "Hugo"],
  mood: ["anxious", "bold", "curious", "drowsy", "eager", "fussy"],
  animal: ["owl", "fox", "heron", "eel", "badger", "ibex", "newt"],
  place: ["orchard", "harbor", "attic", "library", "marsh"],
  verb: ["follow", "paint", "greet", "question", "rescue"],
};

/** The cheapest fair way to seed the peer: a small generator, with one word of state. */
let state = 0;
original.setRng(() => {
  state = (state + 0x9e3779b9) | 0;
  const mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
  return (Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97) >>> 0) / 2 ** 32;
});

/** The same grammar in Tracery's notation and in ours. Each record has a seed of its own. */
function contest(title: string, symbols: Symbols, rules: Symbols, shape: RegExp): void {
  const theirs = original.createGrammar({ ...WORDS, ...symbols });
  theirs.addModifiers(original.baseEngModifiers);
  const [loaded, native] = [
    tracery({ ...WORDS, ...symbols }),
    [grammar({ ...WORDS, ...rules }), text(), english()],
  ].map((plugin) => createEngine({ plugins: [plugin] }).compile("{{ origin() }}"));
  compare({
    title: `Grammar: ${title}`,
    accepts: (result) => shape.test(result as string),
    contenders: {
      "Infill, tracery()": (index) => loaded?.render({}, { seed: `7:${index}` }),
      "Infill, grammar()": (index) => native?.render({}, { seed: `7:${index}` }),
      "tracery-grammar": (index) => {
        state = Math.imul(index, 0x2c1b3c6d);
        // Or its pushes and its log of uses would carry over to the next record.
        theirs.clearState();
        return theirs.flatten("#origin#");
      },
    },
  });
}

contest(
  "one sentence",
  { origin: ["#name# saw the #mood# #animal# in the #place#."] },
  { origin: ["{{ name() }} saw the {{ mood() }} {{ animal() }} in the {{ place() }}."] },
  /^\w+ saw the \w+ \w+ in the \w+\.$/,
);

contest(
  "a story with a hero and modifiers",
  {
    origin: ["[hero:#name#][pet:#animal#]#hero# kept #pet.a#. #scene# #scene# #scene#"],
    scene: ["#who.capitalize# #verb.ed# #hero# in the #place#.", "#hero# #verb.ed# the #pet#."],
    who: ["#mood.a# #animal#", "the #mood# #animal.s#"],
  },
  {
    origin: [
      "{{ name() as hero }} kept {{ animal() as pet | a }}. {{ scene() }} {{ scene() }} {{ scene() }}",
    ],
    scene: [
      "{{ who() | capitalize }} {{ verb() | past }} {{ hero }} in the {{ place() }}.",
      "{{ hero }} {{ verb() | past }} the {{ pet }}.",
    ],
    who: ["{{ mood() | a }} {{ animal() }}", "the {{ mood() }} {{ animal() | plural }}"],
  },
  /^\w+ kept an? \w+\.( [\w ]+ed [\w ]+\.){3}$/,
);

contest(
  "recursion",
  { origin: ["#thing# and #thing#"], thing: ["the #animal#", "the #place# of #thing#", "#name#"] },
  {
    origin: ["{{ thing() }} and {{ thing() }}"],
    thing: ["the {{ animal() }}", "the {{ place() }} of {{ thing() }}", "{{ name() }}"],
  },
  /^[\w ]+ and [\w ]+$/,
);
