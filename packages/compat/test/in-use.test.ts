// What programs do with the originals, though no README shows it.
import pep from "@infill/compat/apep";
import ChanceReplacer from "@infill/compat/chance-token-replacer";
import { Rules } from "@infill/compat/genstory";
import { JsonPlaceholderReplacer } from "@infill/compat/json-placeholder-replacer";
import templater from "@infill/compat/json-templater";
import placeholder from "@infill/compat/object-placeholder";
import { Dunders, replaceTags } from "@infill/compat/replace-tags";
import { Replaceable } from "@infill/compat/replaceable";
import Sentencer from "@infill/compat/sentencer";
import adjectives from "@infill/compat/sentencer/words/adjectives.js";
import nouns from "@infill/compat/sentencer/words/nouns";
import { FunctionsHolder, PowerReplace, SimpleReplace } from "@infill/compat/string-replace";
import { createDefaultTextManager } from "@infill/compat/text-manager";
import TokenParser from "@infill/compat/token-parser";
import { Token, Toky } from "@infill/compat/toky";
import { expect, it } from "vitest";
import { reactive, ref } from "vue";
import * as namespace from "./fixtures/module-template.js";

it("lets Sentencer's lists be read, changed and replaced", () => {
  expect(Sentencer._nouns).toBe(nouns);
  expect(Sentencer._adjectives).toBe(adjectives);
  const sentencer = Sentencer.use({ adjectiveList: ["old"] });
  sentencer._nouns = ["ox"];
  sentencer._adjectives[0] = "odd";
  expect(sentencer.make("{{ an_adjective }} {{ noun }}, {{ nouns }}")).toBe("an odd ox, oxen");
  sentencer.configure({ nounList: null, actions: null });
  expect(sentencer._nouns).toEqual(["ox"]);
  expect(Sentencer._nouns.length).toBeGreaterThan(100);
});

it.each([
  ["____v__", "B"],
  ["_____v__ ___v__", "C D"],
  ["__v____.", "E."],
  ["____v____", "F"],
  ["__v______v__", "AB"],
  ["______", "______"],
])("reads the underscores of %s", (text, expected) => {
  const values = { v: "A", __v: "B", ___v: "C", _v: "D", v__: "E", __v__: "F" };
  expect(replaceTags(text, values, Dunders)).toBe(expected);
  const byPattern = { ...Dunders, tagPattern: new RegExp(Dunders.tagPattern) };
  expect(replaceTags(text, values, byPattern)).toBe(expected);
});

it("fills a module's namespace", () => {
  expect(templater.object(namespace, { name: "Ada" })).toEqual({ greeting: "Hi Ada" });
  expect(placeholder([namespace], { name: "Ada" })).toEqual([{ greeting: "Hi Ada" }]);
});

it("takes null for an option, and nothing for a map", () => {
  const nulls = { delimiterTags: null, defaultValueSeparator: null, nullishValues: null };
  const replacer = new JsonPlaceholderReplacer(nulls).addVariableMap({ a: 1 });
  expect(replacer.addVariableMap(undefined).replace(["{{a}}", "{{b:2}}"])).toEqual([1, "{{b:2}}"]);
  expect(replaceTags("{{a}}{{b}}", { a: 1 }, { onMissingPath: null, cache: null })).toBe("1{{b}}");
  expect(placeholder("{{a}}", { a: 1 }, { error: null, clone: null, stringify: null })).toBe("1");
});

it.each([
  [pep.seq("o", "k"), (it) => it.run()],
  [new ChanceReplacer(), (it) => it.processString('<@pickone#["ok"]@>')],
  [new Rules({ expansions: { a: ["ok"] }, start: "[a]" }).newStory(), (it) => it.expand()],
  [new JsonPlaceholderReplacer(), (it) => it.addVariableMap({ a: "ok" }).replace("{{a}}")],
  [new Replaceable("{a}", "{++key++}"), (it) => it.addLookup("a", "ok").toString()],
  [Sentencer.use({ nounList: ["ok"] }), (it) => it.make("{{ noun }}")],
  [new FunctionsHolder(), (it) => new PowerReplace(it).setArray({ a: "ok" }).replace("#a#")],
  [new SimpleReplace(), (it) => Object.assign(it, { a: "ok" }).replace("#a#")],
  [createDefaultTextManager(), (it) => it.getText("ok")],
  [new TokenParser(), (it) => it.replace("[a]", { a: "ok" })],
  [new Token("a"), (it) => new Toky().register(it.replacedBy("ok")).substitute("{a}")],
  [new Toky(), (it) => it.register("a", "ok").substitute("{a}")],
])("works inside Vue's state: %#", (instance, use) => {
  expect(use(reactive({ instance }).instance)).toBe("ok");
  expect(use(ref(instance).value)).toBe("ok");
});
