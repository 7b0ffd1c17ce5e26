// The promise on generated templates: without a note, both engines give the same bytes.
import fc from "fast-check";
import { expect, test } from "vitest";
import { renderOriginal } from "../src/index.js";
import { converted } from "./support.js";

const runs = { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 100) };
const one = fc.constantFrom;
const concat = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === "string" ? one(part) : part)))
    .map((all) => all.join(""));
const many = (part, maxLength) => fc.array(part, { maxLength }).map((all) => all.join(""));
const maybe = (part) => fc.oneof(one(""), part);

const gap = one(
  "",
  "",
  "\n",
  "\n",
  "\n  ",
  "\n  ",
  " ",
  "\r\n",
  " \n\n\t",
  "x",
  "\n  y\n  ",
  " }",
  "z\n",
);
const scalar = one(undefined, null, "", " ", "a", "<b> & c", 0, 1, -2.5, true, false);
const text = one(undefined, null, "", " ", "a", "Hello, WORLD", "a b", "<b>ann</b>");
const number = one(undefined, 0, 1, 7, -3, 2.5);
const numbers = fc.option(fc.array(one(0, 1, 2, 5), { maxLength: 4 }), { nil: undefined });
const fields = {
  a: scalar,
  b: scalar,
  s: text,
  n: number,
  ns: numbers,
  any: one(undefined, [], [1], {}, { k: 1 }, 0, "", "a"),
};
const item = fc.record(fields);
const data = fc.record({
  ...fields,
  user: fc.option(item),
  items: fc.option(fc.array(item, { maxLength: 3 })),
});
/** As from JSON, in which nothing is `undefined`. */
const samples = fc
  .array(data, { minLength: 4, maxLength: 4 })
  .map((all) => JSON.parse(JSON.stringify(all)));

function holds(templates, options) {
  let compared = 0;
  const property = fc.property(templates, samples, (source, all) => {
    const { notes, render } = converted(source, options);
    if (notes.length) return;
    compared++;
    for (const sample of all) expect(render(sample)).toBe(renderOriginal(source, sample, options));
  });
  fc.assert(property, runs);
  expect(compared).toBeGreaterThan(runs.numRuns / 3);
}

test("Handlebars", () => {
  const tilde = one("", "", "", "", "~");
  const tag = (...inner) => concat("{{", tilde, ...inner, tilde, "}}");
  const body = (depth, level) => concat(gap, many(concat(statement(depth, level), gap), 3));
  function statement(depth, level) {
    const owner = one("", "", "this.", "@root.", "@root.user.", ...(level ? ["../"] : []));
    const path = fc.oneof(
      concat(owner, one("a", "b", "s", "n", "ns.[0]", "ns.length")),
      one("@index", "@first", "@last", "@key"),
    );
    const leaves = [
      tag(path),
      // Handlebars adds up two numbers that stand side by side in triple braces.
      concat(tag("{", path, "}"), "."),
      tag(one("! note ", "!-- }} --", "lookup ns n", "> line", "> line a=b", "> card user")),
      one("\\{{a}}", ...(level > 1 ? ["{{@../index}}"] : [])),
    ];
    if (!depth) return fc.oneof(...leaves);
    const same = body(depth - 1, level);
    const inside = body(depth - 1, level + 1);
    const test = fc.oneof(path, one("any", "items"));
    const otherwise = maybe(concat(tag("else"), same));
    return fc.oneof(
      ...leaves,
      concat(
        tag("#if ", test),
        same,
        many(concat(tag(one("else if ", "else unless "), test), same), 2),
        otherwise,
        tag("/if"),
      ),
      concat(tag("#unless ", test), same, otherwise, tag("/unless")),
      concat(tag("#each ", one("items", "@root.items")), inside, otherwise, tag("/each")),
      concat(tag("#each @root.items as |row i|"), "{{i}}{{row.a}}", inside, tag("/each")),
      concat(tag("#with ", one("user", "@root.user")), inside, otherwise, tag("/with")),
      concat(tag("#> frame"), same, tag("/frame")),
    );
  }
  const partials = {
    line: "{{a}}\n\n-\n",
    card: "[{{#if b}}{{n}}{{/if}}]",
    frame: "<{{> @partial-block}}>\n  {{> @partial-block}}\n",
  };
  holds(body(2, 0), { from: "handlebars", partials });
});

test("Liquid", () => {
  const dash = one("", "", "", "", "-");
  const tag = (...inner) => concat("{%", dash, " ", ...inner, " ", dash, "%}");
  const textFilter = one(
    "upcase",
    "capitalize",
    "strip",
    'append: "!"',
    "prepend: s",
    'replace: "a", s',
    'default: "d"',
    "truncate: 5",
    "newline_to_br",
    "url_encode",
    "slice: 1, 2",
    "strip_html",
    "lstrip",
    "rstrip",
    "remove: s",
    'replace_first: "a", "o"',
    'split: "a" | join: "-"',
    "truncatewords: 1",
    "escape",
  );
  const numberFilter = one(
    "plus: 1",
    "minus: n",
    "times: 2",
    "modulo: 3",
    "abs",
    "round",
    "floor",
    "at_least: 1",
    "default: 4",
  );
  const sum = concat(
    one("n", "total", "item.n", "3", "ns | size", "ns | sum", "ns.size", "ns.last"),
    many(concat(" | ", numberFilter), 2),
  );
  const value = fc.oneof(
    one(
      "a",
      "item.a",
      "v",
      "w",
      "i",
      "user.b",
      "a | default: b",
      "ns | reverse | join: '-'",
      "ns.first",
      "ns | first",
      "ns[-2]",
      "a != blank",
    ),
    concat(one("s", "item.s", '"Hi"'), many(concat(" | ", textFilter), 3)),
    sum,
  );
  const comparison = one(
    "a",
    "b",
    "v",
    "w",
    "any",
    "item.a",
    "n",
    "n > 0",
    "n <= 1",
    's == "a"',
    's != ""',
    "a == blank",
    "any != blank",
    "v != blank",
    "any == empty",
    "ns == empty",
    "a == nil",
    "a == true",
    's contains "a"',
    "ns contains 1",
    "i == 1",
  );
  const test = concat(comparison, many(concat(one(" and ", " or "), comparison), 2));
  const body = (depth, loops) => concat(gap, many(concat(statement(depth, loops), gap), 3));
  function statement(depth, loops) {
    const leaves = [
      concat("{{", dash, " ", value, " ", dash, "}}"),
      tag("assign ", one("v", "w"), " = ", value),
      tag("assign total = ", sum),
      tag(
        one(
          "# note",
          "cycle 'x', 'y'",
          "include 'line'",
          "render 'line', a: b",
          "liquid\n  assign w = n\n  echo w\n",
        ),
      ),
      concat(tag("comment"), gap, tag("endcomment")),
      one("{% raw %}{{ a }} {{{% endraw %}"),
      ...(loops
        ? [
            concat(
              "{{ forloop.",
              one("index", "index0", "last", "length", "rindex", "parentloop.index"),
              " }}",
            ),
            concat(tag("if ", test), gap, tag(one("break", "continue")), gap, tag("endif")),
          ]
        : []),
    ];
    if (!depth) return fc.oneof(...leaves);
    const same = body(depth - 1, loops);
    const otherwise = maybe(concat(tag("else"), same));
    const loop = concat(
      one("item in items", "i in ns", "i in (1..3)"),
      one("", "", " reversed", " limit: 2", " offset: 1 limit: 1"),
    );
    return fc.oneof(
      ...leaves,
      concat(
        tag("if ", test),
        same,
        maybe(concat(tag("elsif ", test), same)),
        otherwise,
        tag("endif"),
      ),
      concat(tag("unless ", test), same, otherwise, tag("endunless")),
      concat(
        tag("case s"),
        gap,
        tag('when "a", ""'),
        same,
        tag('when " "'),
        same,
        otherwise,
        tag("endcase"),
      ),
      {
        weight: 3,
        arbitrary: concat(tag("for ", loop), body(depth - 1, true), otherwise, tag("endfor")),
      },
      concat(tag("capture ", one("v", "w")), same, tag("endcapture")),
    );
  }
  holds(concat(body(3, false), "{{ v }}{{ total }}"), {
    from: "liquid",
    partials: { line: "{{ a }}\n-\n" },
  });
});
