import fc from "fast-check";
import { expect, it } from "vitest";
import { checkersOf } from "../src/editor/checkers.js";
import { readJson } from "../src/json.js";
import { BLANK } from "../src/sketch.js";

const data = '{ "user": { "name": "Ada" }, "pets": [{ "kind": "owl" }] }';
const checkerFor = (fields) => checkersOf({ ...BLANK, data, ...fields }, []).template;

it.each([
  [{}, "{{ user.na^ }}", "na", "name"],
  [{}, "{{#each pets as pet}}{{ pet.^ }}{{/each}}", "", "kind"],
  [{ schema: '{ "properties": { "shop": {} } }' }, "{{ sh^ }}", "sh", "shop"],
  [{ schema: "{" }, "{{ us^ }}", "us", "user"],
  [{ grammar: '{ "animal": ["owl"] }' }, "{{ ani^ }}", "ani", "animal"],
  [{ grammar: "[1]", open: "" }, "{{ us^ }}", "us", "user"],
  [{ includes: { footer: "" } }, "{{> fo^ }}", "fo", "footer"],
  [{ open: "<?", close: "?>" }, "<? us^ ?>", "us", "user"],
  [{ format: "json" }, '["\\n\\u0041 {{ user.name | upp^ }}"]', "upp", "upper"],
  [{ format: "json" }, '{ "{{#each pets as pet}}": { "a": "{{ pet.k^ }}" } }', "k", "kind"],
])("completes with %j in %s", (fields, marked, typed, label) => {
  const [text, cursor] = [marked.replace("^", ""), marked.indexOf("^")];
  const { from, options } = checkerFor(fields).complete(text, cursor);
  expect(text.slice(from, cursor)).toBe(typed);
  expect(options.map((option) => option.label)).toContain(label);
});

it("does not take the data for a schema", () => {
  expect(checkerFor({}).check('{{ user.nick ?? "friend" }}')).toEqual([]);
});

it("reads any half-typed JSON without failing, and stays inside it", () => {
  const word = fc.constantFrom(
    ...'{{ }} { } [ ] " " \' \\ \\" \\u0 : , | ( ) a . 1 #if as // /* \n é'.split(" "),
    " ",
  );
  const texts = fc.array(word, { maxLength: 30, size: "max" }).map((words) => words.join(""));
  const checker = checkerFor({ format: "json" });
  const property = fc.property(texts, fc.nat(), (text, at) => {
    const cursor = at % (text.length + 1);
    const { from = 0, to = 0 } = readJson(text).flaw ?? {};
    const spans = [{ start: from, end: to }, checker.describe(text, cursor) ?? []];
    for (const { start, end } of [...checker.highlight(text), ...spans.flat()]) {
      expect(0 <= start && start <= end && end <= text.length).toBe(true);
    }
    expect(checker.complete(text, cursor).from).toBeLessThanOrEqual(cursor);
  });
  const examples = [
    ['"\\u0{{a}}', 0],
    ["/*", 0],
  ];
  fc.assert(property, { seed: 1, examples, numRuns: Number(process.env.FUZZ_RUNS ?? 500) });
});
