import { createEngine, InfillError } from "@infill/core";
import { text } from "@infill/filters";
import { madlibs, tracery } from "@infill/grammar";
import { assertPlugin } from "@infill/testing";
import fc from "fast-check";
import original from "tracery-grammar";
import { expect, it } from "vitest";
import { textsOf } from "./texts.js";

const RUNS = { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 300) };
const SYMBOLS = { pet: "owl", job: "spy", hero: "nobody", setHero: "[hero:Ada]ignored", none: [] };
const build = (origin, more) =>
  createEngine({
    plugins: [tracery({ ...SYMBOLS, ...more, origin }), text(), madlibs({ nouns: ["hat"] })],
  });
const flatten = (origin, more) => build(origin, more).render("{{ origin() }}");

it.each([
  ["#pet.a.capitalize# and #job.s#", "An owl and spies"],
  ["[hero:#pet#]#hero# [hero:Bo]#hero# [hero:POP]#hero# [hero:POP]#hero#", "owl Bo owl nobody"],
  ["#[hero:Bo]hero# #hero#", "Bo nobody"],
  ["[#setHero#]#hero# #[#setHero#]pet#", "Ada owl"],
  ["[x:play]#x.ed# #job.ed# [x:month]#x.s# [x:unit]#x.a#", "played spied months a unit"],
  ["[x:box of don't élan]#x.firstS.capitalizeAll#", "Boxes Of Don't Élan"],
  ["#pet.replace(w,$&)# #pet.upper# #noun#", "o$&l OWL hat"],
  ["\\#1 \\[a\\] \\\\ {{ x }} :] #none#", "#1 [a] \\ {{ x }} :] "],
  ["[x:\\#pet\\#: a\\,b]#x#", "#pet#: a,b"],
  ["[hero:POP]#hero#", "nobody"],
])("%s gives %s", (origin, expected) => {
  expect(flatten(origin)).toBe(expected);
});

it("expands a push once, and draws among its parts at each use", () => {
  const engine = build("[a:#n#][b:x,y]#a##a##b##b#", { n: ["1", "2"] });
  const texts = textsOf(engine, "{{ origin() }}");
  expect(texts).toHaveLength(8);
  for (const text of texts) expect(text).toMatch(/^(\d)\1[xy]{2}$/);
});

it.each([
  ["#pte#", 'origin:1:1: #pte#: Unknown transformer "pte". Did you mean pet?'],
  ["#pet.nope#", 'Unknown filter "nope"'],
  ["we are #1", 'origin:1:8: #1: The tag is not closed: write "\\#"'],
  ["[hero:x", "The action is not closed"],
  ["##", "The tag has no symbol"],
  ["[".repeat(100_000), "Nested over 64 deep"],
])("reports bad entry %# when the engine is built", (origin, message) => {
  expect(() => build(origin)).toThrow(message);
});

it("reports a symbol that is used before its action, and a rule that cannot end", () => {
  expect(() => flatten("#x#[x:1]")).toThrow('No action has set the symbol "x"');
  expect(() => flatten("#origin#")).toThrow('"origin" cannot end');
  expect(flatten(["(#origin##origin#)", "x"])).toMatch(/^[(x)]+$/);
});

it("keeps clear of other plugins under a prefix", () => {
  const rules = tracery({ origin: "#noun#", noun: "own" }, { prefix: "story." });
  expect(createEngine({ plugins: [madlibs(), rules] }).render("{{ story.origin() }}")).toBe("own");
});

it("keeps its actions in order around a filter that waits", async () => {
  const slow = { name: "slow", filters: { slow: async (value) => value } };
  const rules = tracery({ origin: "[x:a][y:#x.slow#][x:b]#y##x#" });
  expect(await createEngine({ plugins: [rules, slow] }).renderAsync("{{ origin() }}")).toBe("ab");
});

it("follows the rules for plugins", () =>
  assertPlugin(() => tracery({ a: "#b#[b:x,y]#b#", b: ["1", "2"] }), [{ template: "{{ a() }}" }]));

it("agrees with tracery-grammar where there is nothing to draw", () => {
  const piece = fc.constantFrom(
    ...["#pet#", "#hero.a.capitalize#", "#job.s#", "#hero.replace(o,0)#", " and ", "\\#"],
    ...["[hero:#job#]", "[pet:#hero# eel]", "[#setHero#]", "#[hero:Bo][pet:#job#]both#"],
    "[job:imp]#job.ed.capitalizeAll#[job:POP]",
  );
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const more = { both: "#hero#/#pet#" };
      const theirs = original.createGrammar({ ...SYMBOLS, ...more });
      theirs.addModifiers(original.baseEngModifiers);
      const origin = pieces.join("");
      // It drops text when one stretch has two escapes.
      fc.pre(!/\\#( and )*\\#/.test(origin));
      expect(flatten(origin, more)).toBe(theirs.flatten(origin));
    }),
    RUNS,
  );
});

it("lets only an InfillError out of any entry", () => {
  const unit = fc.constantFrom(
    ..."##[[]]::,.()\\ ",
    "pet",
    "hero",
    "POP",
    "s",
    "replace",
    "__proto__",
  );
  fc.assert(
    fc.property(
      fc.string({ unit, maxLength: 16 }),
      fc.constantFrom("error", "keep"),
      (origin, invalid) => {
        try {
          const plugins = [tracery({ ...SYMBOLS, origin })];
          createEngine({ plugins, invalid }).render("{{ origin() }}");
        } catch (error) {
          expect(error).toBeInstanceOf(InfillError);
          expect(error.cause ?? error).toBeInstanceOf(InfillError);
        }
      },
    ),
    RUNS,
  );
});
