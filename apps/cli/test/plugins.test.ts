import { createEngine } from "@infill/core";
import { standard } from "@infill/preset";
import { describe, expect, it } from "vitest";
import { BUILT_INS } from "../src/fill/engine/built-ins.js";
import { failure, output, useSandbox } from "./sandbox.js";

useSandbox();

const namesOf = ({ name, filters = {}, transformers = {} }) => ({
  name,
  filters: Object.keys(filters).sort(),
  transformers: Object.keys(transformers).sort(),
});

describe("built-in plugins", () => {
  it("are the preset's, and the table has their names", async () => {
    const listed = BUILT_INS.filter(({ isProvider }) => !isProvider);
    const loaded = await Promise.all(
      listed.map(({ load }) => load({ locale: "en", order: undefined })),
    );
    const words = (text) => text?.split(" ").sort() ?? [];
    expect(
      listed.map((it) => ({
        name: it.name,
        filters: words(it.filters),
        transformers: words(it.transformers),
      })),
    ).toEqual(loaded.map(namesOf));
    expect(loaded.slice(0, -1).map(namesOf)).toEqual(standard().map(namesOf));
  });

  it.each([
    "{{ a | plurl }}",
    "{{ now }}",
    "{{ a | pick }}",
    "{{ upper() }}",
    "{{ upper a }}",
    "{{ a | upcase }}",
    "{{ a | ru.cuont }}",
  ])("explain %s as the whole preset would", async (template) => {
    const [problem] = createEngine({ plugins: standard() }).check(template, { data: { a: "x" } });
    const err = await failure(1, ["-t", template, "--set", "a=x"]);
    expect(err).toContain(
      problem.reason + (problem.suggestion ? `. Did you mean ${problem.suggestion}?` : "\n"),
    );
  });

  it.each([
    ["{{ fakr.person.firstName() }}", "faker.person.firstName?"],
    ["{{ chance.first }}", "chance.first()?"],
  ])("suggest a provider for %s", async (template, suggestion) => {
    expect(await failure(1, ["-t", template])).toContain(suggestion);
  });

  it.each([
    ['{{ unique("chance.integer", { min: 4, max: 4 }) }}', "text", "4"],
    ["{{ unique(name, { min: 4, max: 4 }) }}", "text", "4"],
    ['{"{{#each range(2) as i}}": "{{ \\"cat\\" |\\n plural }}"}', "json", '["cats", "cats"]'],
  ])("are found in %s", async (template, format, expected) => {
    expect(await output(["-t", template, "--format", format, "--set", "name=chance.integer"])).toBe(
      expected,
    );
  });

  it("are all listed", async () => {
    const names = JSON.parse(await output("list --json")).map(({ name }) => name);
    expect(names).toEqual(
      expect.arrayContaining([
        "raw",
        "upper",
        "ru.count",
        "omit",
        "faker.person.firstName",
        "chance.first",
      ]),
    );
    expect(await output("list")).toMatch(/^filter +text +upper$/m);
  });

  it("give Faker the locale", async () => {
    expect(await output("-t {{faker.person.lastName()}} --locale ru")).toMatch(/^[А-Я][а-яё]+$/);
  });
});

describe("--plugin", () => {
  const plugin = '({ name: "mine", filters: { shout: async (value) => value + "!" } })';
  const template = '{"a": {{ a | shout | upper }}}';

  it.each([
    ["mine.mjs", `export default ${plugin}`],
    ["./mine.mjs", `export default () => ${plugin}`],
    ["mine.mjs", `export const mine = () => [${plugin}]`],
    ["mine.cjs", `module.exports = ${plugin}`],
  ])("loads %s: %s", async (name, code) => {
    const args = ["-t", template, "--plugin", name, "--set", "a=x"];
    expect(await output(args, { files: { [name]: code } })).toBe('{"a": X!}');
    expect(await output([...args, "--format", "json", "--count", "2"])).toBe(
      '{"a":"X!"}\n{"a":"X!"}\n',
    );
  });

  it("finds a package from the current folder", async () => {
    const files = {
      "node_modules/mine/package.json": '{"type": "module", "exports": {"import": "./it.js"}}',
      "node_modules/mine/it.js": `export default ${plugin}`,
    };
    expect(await output("list --plugin mine", { files })).toMatch(/^filter +mine +shout$/m);
  });

  it("takes a syntax by its name, and a name in place of a built-in one", async () => {
    const token =
      '{ raw: "@", start: 0, end: 1, expression: { type: "call", name: "now", args: [] } }';
    const code = `export default [{ name: "at", parse: (text) => text[0] === "@" ? [${token}] : [] },
      { name: "clock", transformers: { now: () => "noon" } }]`;
    expect(await output("-t @! --plugin p.mjs --syntax at", { files: { "p.mjs": code } })).toBe(
      "noon!",
    );
  });

  it("says what is wrong with a module", async () => {
    const files = { "a.mjs": "export default 1", "b.mjs": 'throw new Error("no key")' };
    expect(await failure(2, "-t a --plugin a.mjs", { files })).toContain(
      "a.mjs: Expected a default export",
    );
    expect(await failure(1, "-t a --plugin b.mjs")).toBe(
      "b.mjs: The plugin failed to load: no key\n",
    );
  });
});

describe("--grammar", () => {
  it("reads YAML whose rules use plugins and hide built-in names", async () => {
    const files = {
      "g.yaml": 'noun: [owl]\ndate: [today]\nstory:\n  - "{{ noun() | a }} {{ date() }}"\n',
    };
    expect(await output("-t {{story()}} --grammar g.yaml", { files })).toBe("an owl today");
  });

  it("reads Tracery", async () => {
    const files = { "g.json": '// pets\n{"origin": ["#animal.a.capitalize#"], "animal": ["owl"]}' };
    expect(await output("-t {{origin()}} --grammar g.json", { files })).toBe("An owl");
  });

  it("names the rule that fails under a YAML template", async () => {
    const files = { "g.json": '{"story": ["{{ x }}"]}', "t.yaml": "k: {{ story() }}" };
    expect(await failure(1, "t.yaml --grammar g.json", { files })).toMatch(
      /^t.yaml:1:4: [\s\S]*in g.json: story\[0\], at \{\{ x/,
    );
  });

  it("names the file and the rule of a problem", async () => {
    const files = { "g.json": '{"story": ["{{ animl() }}"], "animal": ["owl"]}' };
    expect(await failure(1, "-t {{story()}} --grammar g.json", { files })).toMatch(
      /^g.json: story.*Did you mean animal/,
    );
  });
});
