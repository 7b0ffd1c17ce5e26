import { InfillError } from "@infill/core";
import { loadGrammar } from "@infill/grammar/load";
import fc from "fast-check";
import { expect, it } from "vitest";

const RULES = {
  agent: ["007", "no", "1.10", "{{ weight() }} é"],
  weight: [{ text: "5", weight: 0.5, when: { weight: "true" } }],
};
const YAML = `# A comment
agent:
  - 007 # Another
  - no
  - 1.10
  - "{{ weight() }} é"
weight:
  - { text: 5, weight: 0.5, when: { weight: true } }
`;

it.each([
  ["YAML", YAML],
  ["YAML from Windows", `\uFEFF${YAML.replaceAll("\n", "\r\n")}`],
  ["JSON", JSON.stringify(RULES)],
  ["JSON with tabs and a byte-order mark", `\uFEFF${JSON.stringify(RULES, null, "\t")}`],
])("reads %s", (_, text) => {
  expect(loadGrammar(text)).toEqual(RULES);
});

const bomb = Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`);

it.each([
  ["a:\n  - {{ b() }}", 'g.yaml:2:6: YAML reads "{{" as a map: put the text in quotes'],
  ["a:\n  - {{ b() }} cat", "put the text in quotes"],
  ["a:\n  - the #b# ran", 'g.yaml:2:5: YAML reads " #" as the start of a comment'],
  ["a:\n  - #b# ran\n  - x", "put the text in quotes"],
  ['{ "a": [null] }', "empty or null"],
  ["a:\n  - Note: hello", 'g.yaml: a[0]: Unknown field "Note"'],
  ["a: [{ text: x, weight: lots }]", '"weight" must be a number'],
  ["a: x\na: y", "g.yaml:2:1: Map keys must be unique"],
  ['{ "a": ["x" }', "g.yaml:1:"],
  ["", "an object of rules"],
  ["a\0:\0", "UTF-16"],
  [Buffer.from("a: café", "latin1").toString(), "legacy code page"],
  [Buffer.from("a: x"), "decode its file first"],
  [`a0: &a0 [x]\n${bomb.join("\n")}`, "alias"],
  ["[".repeat(3000), "g.yaml"],
])("refuses bad text %#, with the cause", (text, message) => {
  expect(() => loadGrammar(text, { name: "g.yaml" })).toThrow(message);
});

it("lets only an InfillError out of any text", () => {
  const unit = fc.constantFrom(
    ..."{}[]\"'#&*!?,\n\t",
    ": ",
    "- ",
    "  ",
    "a",
    "weight",
    "text",
    "1",
  );
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 20 }), (text) => {
      try {
        loadGrammar(text);
      } catch (error) {
        expect(error).toBeInstanceOf(InfillError);
      }
    }),
    { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 500) },
  );
});
