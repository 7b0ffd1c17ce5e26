// Each entry against the real package, on inputs that are clear of the differences that
// docs/migrating.md lists.
import { createRequire } from "node:module";
import { JsonPlaceholderReplacer } from "@infill/compat/json-placeholder-replacer";
import templater from "@infill/compat/json-templater";
import placeholder from "@infill/compat/object-placeholder";
import { replaceTags, styles } from "@infill/compat/replace-tags";
import fc from "fast-check";
import { expect, it } from "vitest";
import { RUNS, textsOf } from "./ported.js";

const require = createRequire(import.meta.url);
const check = (...property) => fc.assert(fc.property(...property), RUNS);

const word = fc.constantFrom("", "x", "10", "true", "$&", 'a "b"', "é\n");
const scalar = fc.oneof(
  word,
  fc.integer({ min: -1, max: 2 }),
  fc.boolean(),
  fc.constantFrom(0.5, Number.NaN, new Date(0)),
);
const record = (shape) => fc.record(shape, { requiredKeys: [], noNullPrototype: true });
const list = (item) => fc.array(item, { maxLength: 3 });
const dataOf = (leaf) =>
  record({
    a: leaf,
    b: leaf,
    list: list(leaf),
    box: record({ a: leaf, list: list(record({ b: leaf })) }),
  });
const data = dataOf(
  fc.oneof({ weight: 5, arbitrary: scalar }, { weight: 1, arbitrary: fc.constant(null) }),
);

const PATHS = ["a", "b", "no", "list.0", "list.2", "list.length", "box.a", "box.list.0.b"];
const OBJECTS = ["list", "box", "box.list"];

const structureOf = (text, key = fc.constantFrom("k", "l", "{{a}}", "#each")) =>
  fc.letrec((tie) => ({
    node: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(text, text, fc.constantFrom(1, true)),
      list(tie("node")),
      fc.dictionary(key, tie("node"), { maxKeys: 3, noNullPrototype: true }),
    ),
  })).node;

/** The result, or just the fact of an error, whose wording is not the same. */
function outcome(fill) {
  try {
    return { result: fill() };
  } catch {
    return "error";
  }
}

it.each(require("@codejamboree/replace-tags").styles)("replace-tags: $name", (theirs) => {
  const original = require("@codejamboree/replace-tags");
  const ours = styles.find(({ name }) => name === theirs.name);
  const { openingTag: open, closingTag: close } = theirs;
  // Its patterns for these misread brackets in a path, and stray delimiters.
  const isFragile = open === "[" || open === "__";
  const paths = [
    ...PATHS,
    ...OBJECTS,
    " box.no ",
    ...(isFragile ? [] : ["list[1]", "box[list][0].b"]),
  ];
  const whole = [...paths.map((path) => `${open}${path}${close} `), "text ", "\n"];
  const stray = isFragile ? [] : [`${open} `, ` ${close}`];
  const agree = (options) => (text, values) => {
    const expected = original.replaceTags(text, values, { ...theirs, ...options });
    expect(replaceTags(text, values, { ...ours, ...options })).toBe(expected);
  };
  check(textsOf(whole, 6), data, agree({}));
  check(textsOf([...whole, ...stray], 6), data, agree({ onMissingPath: (path) => `?${path}` }));
});

it("object-placeholder", () => {
  const original = require("object-placeholder");
  const paths = [...PATHS, ...OBJECTS, " list[1] ", "@.x", "@.y.b"];
  const text = fc.oneof(
    textsOf([...paths.map((path) => `{{${path}}}`), " ", "{{", "}}"], 3),
    fc.constantFrom(...paths.map((path) => `&{{${path}}}`)),
  );
  const loop = (header, item) => list(item).map((items) => [header, ...items]);
  const inner = fc.oneof(structureOf(text), loop("@{{ box.list | y }}", text));
  const template = fc.oneof(
    inner,
    loop("@{{list|x}}", inner),
    loop("@{{a}}", text),
    loop("@{{list|x}}", text).map((l) => ["@{{box.list|y}}", ...l]),
  );
  const options = record({
    error: fc.constantFrom(true, false, false, ({ path }) => [path]),
    clone: fc.boolean(),
    stringify: fc.constantFrom(true, false, (value) => typeof value),
  });
  check(template, data, options, (...args) => {
    expect(outcome(() => placeholder(...args))).toEqual(outcome(() => original(...args)));
  });
});

it("json-placeholder-replacer", () => {
  const original = require("json-placeholder-replacer");
  const bodies = [...PATHS, ...OBJECTS, " a ", "a:5", "no:", "no:[1]", "b:x:y"];
  const whole = bodies.flatMap((body) => [`{{${body}}}`, `<<${body}>>`]);
  const text = fc.oneof(
    fc.constantFrom(...whole, "{{no:<<a:1>>}}"),
    textsOf([...whole, " ", "-"], 4),
  );
  const options = record({ nullishValues: fc.subarray(["", 0, false]) });
  check(structureOf(text), list(data), options, (template, maps, settings) => {
    const fill = (Replacer) =>
      new Replacer(settings).replaceWith([structuredClone(template)], ...maps);
    expect(fill(JsonPlaceholderReplacer)).toEqual(fill(original.JsonPlaceholderReplacer));
  });
});

it("json-templater", () => {
  const original = require("json-templater/object");
  const text = textsOf([...PATHS.map((path) => `{{${path}}}`), "{{ a }}", "{{", "}}", "{", " "], 4);
  const value = fc.oneof(text, fc.constantFrom(...OBJECTS.map((path) => `{{${path}}}`)));
  const views = dataOf(fc.oneof(word, fc.integer(), fc.boolean(), fc.constant(null)));
  check(structureOf(value, text), views, (template, view) => {
    expect(templater.object(template, view)).toEqual(original(template, view));
  });
});
