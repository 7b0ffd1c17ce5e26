import { createEngine } from "@infill/core";
import { renderObject } from "@infill/objects";
import { random } from "@infill/random";
import fc from "fast-check";
import { expect, it } from "vitest";
import { Document, isCollection, parse, visit } from "yaml";
import { infill, output, runs, useSandbox } from "./sandbox.js";

useSandbox();

const PIECES = [..."\"'\\\n\r\t #:,-?[]{}&*!|>%@`\0\x85\u2028\ufeffé😀a1.", "{{ a }}", "---", ": "];
const WORDS = [
  "",
  "no",
  "Yes",
  "null",
  "~",
  "0089",
  "12",
  "1e3",
  "0x1f",
  "1:30",
  "2031-03-08",
  "<<",
];

const text = fc.oneof(
  fc.constantFrom(...WORDS),
  fc.array(fc.constantFrom(...PIECES), { maxLength: 6 }).map((pieces) => pieces.join("")),
);
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    fc.oneof(text, fc.constantFrom(null, true, 0, -1.5)),
    fc.array(tie("value"), { maxLength: 2 }),
    fc.dictionary(text, tie("value"), { maxKeys: 2, noNullPrototype: true }),
  ),
}));
const data = fc.record({
  a: text,
  b: value,
  on: fc.boolean(),
  list: fc.array(text, { maxLength: 3 }),
});

const leaf = fc.constantFrom(
  ...["{{ a }}", "{{ b }}", "x {{ a }} y", "{{ a }}{{ b }}", "{{ c ?? omit() }}", "{{ m ?? 1 }}"],
  ...["one\n{{ a }}\n", "{{ a }}\n\n  two", `${"word ".repeat(20)}{{ a }} end`, "it's {{ a }}"],
  ...[
    "{{ on ? \"p: q\" : 'r' }}",
    "{{ int(1, 999) }}",
    "fixed",
    "two\nlines\n",
    "kept\n\n",
    7,
    null,
    true,
  ],
);
const key = fc.constantFrom(
  ...["k", "l", "404", "with space", "key {{ a }}", "item {{ m ?? 0 }}"],
  ...["{{#if on}}", "{{#if list}}", "{{#each list as m}}"],
);
const { template } = fc.letrec((tie) => ({
  template: fc.oneof(
    { maxDepth: 4, depthSize: "large" },
    leaf,
    fc.array(tie("template"), { maxLength: 3 }),
    fc.dictionary(key, tie("template"), { maxKeys: 3, noNullPrototype: true }),
    fc.dictionary(key, tie("template"), { minKeys: 1, maxKeys: 1, noNullPrototype: true }),
  ),
}));
const choices = fc.infiniteStream(fc.nat(11));

/** The template as YAML, in styles and with comments that `picks` chooses. */
function toYaml(object, picks) {
  const pick = () => picks.next().value;
  const document = new Document(object, { aliasDuplicateObjects: false });
  const styles = ["QUOTE_DOUBLE", "QUOTE_SINGLE", "BLOCK_LITERAL", "BLOCK_FOLDED"];
  visit(document, {
    Node(role, node) {
      if (isCollection(node)) node.flow = pick() < 3;
      else if (role !== "key" && typeof node.value === "string") node.type = styles[pick()];
      if (role !== "key" && pick() < 2) node.comment = " after {{ nothing }}";
      if (role !== "value" && pick() < 2) node.commentBefore = " above";
      if (role === "key" && pick() < 2) node.spaceBefore = true;
    },
  });
  const yaml = document.toString({ indent: 2 + (pick() % 3), indentSeq: pick() < 6 });
  // Only what the library can read back is a fair test, and it now and then writes what it cannot.
  fc.pre(readsAs(yaml, object));
  const bare = pick() < 6 ? yaml.replace(/(?<=[:-] )"(\{\{ \w+ \}\})"/g, "$1") : yaml;
  return pick() < 3 ? bare.replaceAll("\n", "\r\n") : bare;
}

function readsAs(yaml, object) {
  try {
    return JSON.stringify(parse(yaml)) === JSON.stringify(object);
  } catch {
    return false;
  }
}

function toJson(object, picks) {
  const pick = () => picks.next().value;
  const json = JSON.stringify(object, null, [0, 2, "\t"][pick() % 3]);
  const commented = json.replace(/\n/g, () => [" // after\n", "\n/* above */\n"][pick()] ?? "\n");
  return pick() < 6 ? commented.replace(/"(\{\{ \w+ \}\})"/g, "$1") : commented;
}

const engine = createEngine({ plugins: [random()] });

function render(object, values, seed = "7") {
  return renderObject(object, values, { engine, seed });
}

function isFillable(object, values) {
  try {
    render(object, values);
    return true;
  } catch {
    return false;
  }
}

/** Tools such as kubectl still read YAML 1.1, where `no` and `1:30` are not strings. */
function readYaml(yaml) {
  const value = parse(yaml);
  expect(parse(yaml, { version: "1.1" })).toEqual(value);
  return value;
}

const readJson = (json) => JSON.parse(json.replace(/ \/\/ after|\/\* above \*\//g, ""));

const FORMATS = [
  ["yaml", toYaml, readYaml, []],
  ["json", toJson, readJson, []],
  ["json", toJson, (line) => JSON.parse(line || "null"), ["--count", "1"]],
];

it.each(FORMATS)("%s gives what @infill/objects gives (%#)", async (format, print, read, flags) => {
  const property = fc.asyncProperty(template, data, choices, async (object, values, picks) => {
    fc.pre(isFillable(object, values));
    const expected = render(object, values, flags.length ? "7:0" : "7") ?? null;
    const input = print(object, picks);
    const files = { "data.json": JSON.stringify(values) };
    const { out, err } = await infill(
      ["--format", format, "-d", "data.json", "--seed", "7", ...flags],
      {
        input,
        files,
      },
    );
    const story = `${input}\n=====\n${out}${err}`;
    expect(err, story).toBe("");
    expect(() => read(out), story).not.toThrow();
    expect(read(out), story).toEqual(expected);
  });
  await fc.assert(property, runs(250));
});

it.each(FORMATS.slice(0, 2))("%s keeps every byte when all is kept", async (format, print) => {
  const plain = template.filter((object) => !/#|\?|int|\}\}\{/.test(JSON.stringify(object)));
  const property = fc.asyncProperty(plain, choices, async (object, picks) => {
    const input = print(object, picks);
    expect(await output(`--format ${format} --missing keep`, { input })).toBe(input);
  });
  await fc.assert(property, runs(200));
});

it.each(["json", "yaml"])("any %s text gives a result or a message", async (format) => {
  const words = [
    ...PIECES,
    "\n  ",
    "- ",
    "k: ",
    "{{#if a}}",
    "{{#each b as c}}",
    "&x ",
    "*x",
    "|\n ",
  ];
  const soup = fc.array(fc.constantFrom(...words), { maxLength: 14 }).map((all) => all.join(""));
  const property = fc.asyncProperty(soup, async (input) => {
    const { code, out, err } = await infill(`--format ${format} --set a=x --set b[0]=y`, { input });
    expect(code === 0 ? err : out).toBe("");
    if (code) expect(err).toMatch(/^<stdin>:/);
  });
  await fc.assert(property, runs(500));
});
