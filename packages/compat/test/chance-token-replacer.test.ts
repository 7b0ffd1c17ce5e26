import TokenReplacer from "@infill/compat/chance-token-replacer";
import { describe, expect, it } from "vitest";
import { failure, fuzz } from "./ported.js";

const pick = (word) => `<@pickone#["${word}"]@>`;

describe("TokenReplacer", () => {
  it.each([
    ["<@first@>, <@ last @>", /^\S+, \S.*$/],
    ["<@integer#{min: 4, max: 4}@><@word#{length:3}@>", /^4[a-z]{3}$/],
    ['<@ssn#{dashes:"false"}@>', /^\d{9}$/],
    ["<@ssn#{dashes:@>", /^\d{3}-\d\d-\d{4}$/],
    ["<@music_genre@>", /\w/],
  ])("generates %s", (text, expected) => {
    expect(new TokenReplacer().processString(text)).toMatch(expected);
  });

  it.each([
    [`${pick("New Quay #2")} <@currency@> <@pickone#[null]@>`, "New Quay #2 [object Object] null"],
    [
      `!2 <@no@> <@VERSION@> <@toString@> ${pick("a")}${pick("b")} !1`,
      "b <@no@> <@VERSION@> <@toString@> ab a",
    ],
    [`${pick("$& !1")} !1 Wow!2 !0 \\!1`, "$& !1 $& !1 Wow!2 !0 !1"],
    [`${[..."abcdefghij"].map(pick).join("")} !10`, "abcdefghij j"],
    [`<@x ${pick("a")}\n<@x\n${pick("b")}`, `<@x ${pick("a")}\n<@x\nb`],
  ])("fills %s", (text, expected) => {
    expect(new TokenReplacer().processString(text)).toBe(expected);
  });

  it("keeps its history until it is reset, but nothing of a call that failed", () => {
    const replacer = new TokenReplacer();
    replacer.processString(pick("a"));
    expect(() => replacer.processString(`${pick("b")}<@pickone#[]@>`)).toThrow(failure("plugin"));
    expect(replacer.processString(`${pick("c")} !1 !2`)).toBe("c a c");
    expect(replacer.util.evaluatedTokens).toEqual(["a", "c"]);
    replacer.resetEvaluatedTokens();
    expect(replacer.processString("!1")).toBe("!1");
  });

  it.each([
    ["[%", "%]", '[%pickone#["a"]%]', "a"],
    ["{{", "}}", '{"n":{{integer#{min:1,max:1}}}}', '{"n":1}'],
    ["!", "!", "!pickone#[2]! and !1", "2 and 2"],
  ])("takes the delimiters %s %s", (startToken, endToken, text, expected) => {
    expect(new TokenReplacer({ startToken, endToken }).processString(text)).toBe(expected);
  });

  it("asks the custom function about every token, once", () => {
    const names = [];
    const answers = new Map([
      ["env.tier", "gold"],
      ["first", "Ana"],
      ["blank", undefined],
    ]);
    const customReplacerFn = (name) =>
      names.push(name) && (answers.has(name) ? answers.get(name) : name);
    const text = `<@env. tier#1@> <@first@> <@no@> ${pick("x")} <@blank@> !3 !4`;
    expect(new TokenReplacer({ customReplacerFn }).processString(text)).toBe(
      "gold Ana <@no@> x undefined x undefined",
    );
    expect(names).toEqual(["env.tier", "first", "no", "pickone", "blank"]);
  });

  it("repeats itself under a seed, with new values at each call", () => {
    const texts = (seed) => {
      const replacer = new TokenReplacer({ seed });
      return [1, 2].flatMap(() => replacer.processString("<@guid@> <@guid@>").split(" "));
    };
    expect(texts(7)).toEqual(texts(7));
    expect(new Set([...texts(7), ...texts(8)]).size).toBe(8);
  });

  it("refuses a huge count before any work", () => {
    expect(() => new TokenReplacer().processString("<@paragraph#{sentences:1e9}@>")).toThrow(
      failure("limit"),
    );
  });

  it("survives any text", () => {
    const pieces = ["<@", "@>", "#", "{", "}", "bool", "!", "1", "\\", '"', "\n"];
    fuzz(pieces, (text) => new TokenReplacer({ seed: 1 }).processString(text));
  });
});
