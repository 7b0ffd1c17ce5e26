// parse5 and the JavaScript engine are the judges of what a page means.
import fc from "fast-check";
import { parse } from "parse5";
import { expect, it } from "vitest";
import { engineWith } from "./support.js";

const runs = { seed: 15, numRuns: Number(process.env.FUZZ_RUNS ?? 300) };
const engine = engineWith({ v: "{{ v }}", same: "{{ @content }}" });

const BITS = [
  ..."<>\"'`&=/\\ \n\t;:(){}$*-!#?%,+é😀\u2028a1",
  ...["</script>", "</style>", "</title>", "</textarea>", "<!--", "-->", "--!>", "<script>", "*/"],
  ...[
    "&amp;",
    "#39;",
    "quot;",
    "${",
    "%22",
    " onclick=x ",
    "javascript:",
    "java",
    "script:",
    "url(",
  ],
];
const joined = (bits, maxLength) =>
  fc.array(fc.constantFrom(...bits), { maxLength }).map((list) => list.join(""));
const values = joined(BITS, 6);

const attribute = (node) => node.attrs.find(({ name }) => name !== "id").value;
const content = (node) => node.childNodes.map((child) => child.value).join("");
const run = (code) => new Function("f", `return ${code}`)((value) => value);
const query = (url) => new URL(url, "https://example.com").searchParams.get("q");
const cssString = (css) =>
  /^a:"([^"]*)"$/.exec(css)[1].replace(/\\(\w+) /g, (_, hex) => String.fromCharCode(`0x${hex}`));

/** Each has the `@` in one place, with the way to read it back from the element that has an id. */
const PLACES = [
  ["<p id>@</p>", content],
  ["<title id>@</title>", content],
  ["<textarea id>.@</textarea>", (node) => content(node).slice(1)],
  ['<p id title="@"></p>', attribute],
  ["<P id TITLE = '@'></P>", attribute],
  ["<img id alt=@ class=a>", attribute],
  ['<a id href="/s?a=1&amp;q=@#top"></a>', (node) => query(attribute(node))],
  ["<form id action=/s?q=@></form>", (node) => query(attribute(node))],
  ['<img id srcset="/a?q=@ 2x">', (node) => query(attribute(node).split(" ")[0])],
  ["<script id>f(@)</script>", (node) => run(content(node))],
  ["<script id>f(/* ' */ 4 / 2 && '@')</script>", (node) => run(content(node))],
  ['<script id>f(/["]/ && "@")</script>', (node) => run(content(node))],
  ["<script id>f(`@${`${''}`}`)</script>", (node) => run(content(node))],
  ["<svg><script id>f(@)</script></svg>", (node) => run(content(node))],
  ['<script id type="application/json">{"a": @}</script>', (node) => JSON.parse(content(node)).a],
  ['<b id onclick="f(@)"></b>', (node) => run(attribute(node))],
  ["<b id onclick=f(&quot;@&quot;)></b>", (node) => run(attribute(node))],
  [
    `<a id href="javascript:f('@')"></a>`,
    (node) => run(decodeURIComponent(attribute(node).slice(11))),
  ],
  [`<p id style='a:"@"'></p>`, (node) => cssString(attribute(node))],
  [
    '<iframe id srcdoc="<p id>@</p>"></iframe>',
    (node) => content(withIds(parse(attribute(node)))[0]),
  ],
];
const NOISE = [
  "<table><tr><td><td>a</table>",
  "a < b &",
  "<!-- @ -->",
  "<!--@>-->",
  "<!--[if mso]><v:rect href=@ style='top:@'><![endif]-->",
  "<!--[if !mso]><!--><br><!--<![endif]-->",
  "<style>p { color: @; background: url(@) } /* @ */</style>",
  "<script>/@/; // @\n</script>",
  '<a href="@@" style="@"></a>',
  "<br class=@@ lang=a>",
];
const WRITINGS = [
  "{{ v }}",
  "{{#if true}}{{ v }}{{:else}}{{ v }}{{/if}}",
  "{{> v }}",
  "{{#layout same}}{{ v }}{{/layout}}",
  "{{#capture c}}{{ v }}{{/capture}}{{ c }}",
];

function* nodesOf(node) {
  yield node;
  for (const child of node.childNodes ?? []) yield* nodesOf(child);
}
const withIds = (root) => [...nodesOf(root)].filter((node) => node.attrs?.[0]?.name === "id");
const shapeOf = (page) =>
  [...nodesOf(parse(page))]
    .filter(({ nodeName }) => nodeName !== "#text")
    .map(({ nodeName, attrs = [] }) => [nodeName, ...attrs.map(({ name }) => name)].join(" "));

function expectNoActiveUrl(page) {
  const links = [...nodesOf(parse(page))].filter((node) => node.attrs?.[0]?.name === "href");
  for (const { attrs } of links) {
    expect(URL.parse(attrs[0].value)?.protocol ?? "").not.toMatch(/^(javascript|vbscript|data):/);
  }
}

it("keeps a page's elements and attributes, and each value reads back unchanged", () => {
  const piece = fc.tuple(...[PLACES, NOISE, WRITINGS].map((list) => fc.constantFrom(...list)));
  const property = fc.property(
    fc.array(piece, { minLength: 1, maxLength: 4 }),
    values,
    (pieces, v) => {
      const source = pieces.map(([[place], noise, writing]) =>
        (noise + place).replaceAll("@", writing),
      );
      const template = engine.compile(`<body>${source.join("")}`);
      const page = template.render({ v });
      expect(shapeOf(page)).toEqual(shapeOf(template.render({ v: "word" })));
      const found = withIds(parse(page)).map((node, index) => pieces[index][0][1](node));
      expect(found).toEqual(pieces.map(() => v));
      expectNoActiveUrl(page);
    },
  );
  fc.assert(property, runs);
});

it("keeps the shape of any jumble of markup, or refuses", () => {
  const jumble = joined(
    [
      ..."<>\"'=/ \n-&`",
      ...[
        "<a ",
        "<p title=",
        ' href="',
        " onclick='",
        " style=",
        "<script>",
        "</script>",
        "<style>",
      ],
      ...[
        "</style>",
        "<title>",
        "</title>",
        "<!--",
        "-->",
        "<!--[if mso]>",
        "</",
        "<!",
        "<textarea>",
      ],
      ...[
        "{{ v }}",
        "{{ v }}",
        "{{ v }}",
        "{{ v }}",
        "{{#if true}} {{/if}}",
        "{{#if true}}{{ v }}{{/if}}",
      ],
    ],
    12,
  );
  let compared = 0;
  const property = fc.property(jumble, values, (source, v) => {
    let pages: string[];
    try {
      // No name can hold the harmless value, so a page with a value in a name is refused.
      pages = [v, "é"].map((value) => engine.render(`<body>${source}">`, { v: value }));
    } catch (error) {
      return void expect(error.name).toBe("InfillError");
    }
    compared++;
    expect(shapeOf(pages[0])).toEqual(shapeOf(pages[1]));
  });
  fc.assert(property, { ...runs, numRuns: runs.numRuns * 3 });
  expect(compared).toBeGreaterThan(runs.numRuns);
});

it("lets no split of a scheme through", () => {
  const schemes = fc.constantFrom("javascript:x", " JAVA\tSCRIPT:x", "vbscript:x", "data:,x");
  const cuts = fc.array(fc.tuple(fc.nat(6), fc.boolean()), { maxLength: 5 });
  const property = fc.property(schemes, cuts, (scheme, lengths) => {
    const v = [];
    let rest = scheme;
    let source = "";
    for (const [length, isValue] of [...lengths, [99, false]]) {
      const part = rest.slice(0, length);
      rest = rest.slice(length);
      source += isValue ? `{{ v[${v.push(part) - 1}] }}` : part;
    }
    // With no value in it, the scheme is the author's own.
    const written = source.replace(/{{.*?}}/g, "").replace(/\s/g, "");
    fc.pre(!/^(javascript|vbscript|data):/i.test(written));
    expectNoActiveUrl(engine.render(`<a href="${source}">`, { v }));
  });
  fc.assert(property, runs);
});
