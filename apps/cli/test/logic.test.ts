import { execFileSync } from "node:child_process";
import { expect, it } from "vitest";
import { infill, output, tree, useSandbox } from "./sandbox.js";

useSandbox();

const data = { "d.json": '{"xs": ["a,b", "it\'s $(x)"], "n": 2}' };
const site = {
  ...data,
  "site/page.html":
    "{{#layout base}}\n{{#each xs as x}}\n  {{> parts/row }}\n{{/each}}\n{{/layout}}\n",
  "site/parts/row.html": "\uFEFF<li>{{ x | upper }}\n",
  "shared/base.html": "<ul>{{ n }}\n{{ @content }}</ul>\n",
};

it("includes from the template's folder and from --include", async () => {
  expect(await output("site/page.html -d d.json --include shared", { files: site })).toBe(
    "<ul>2\n  <li>A,B\n  <li>IT&#39;S $(X)\n</ul>\n",
  );
  expect(await output("vars site/page.html --include shared")).toBe("xs\nn\n");
});

it("takes no included file of a folder for a template", async () => {
  await output("site -d d.json --include shared --out-dir out", { files: site });
  expect(Object.keys(tree("out"))).toEqual(["page.html"]);
  await output("check site -d d.json --include shared");
});

it("shows the line in an include, and the way to it", async () => {
  const files = { ...site, "site/parts/row.html": "{{ x.nope }}" };
  const { err } = await infill("site/page.html -d d.json --include shared", { files });
  expect(err).toContain("site/parts/row.html:1:1");
  expect(err).toContain(
    "included from site/page.html:3:3\n  in item 1 of the loop at site/page.html:2:1",
  );
});

it("includes nothing from outside the folders", async () => {
  const files = { ...data, "site/a.txt": "{{> ../d.json }}" };
  expect(await infill("site/a.txt", { files })).toMatchObject({
    code: 1,
    err: expect.stringContaining("site/a.txt:1:1: Its name leads out"),
  });
});

it("leaves tags as text under --invalid keep, unless asked", async () => {
  const args = ["-t", "{{#if true}}a{{/if}}", "--invalid", "keep"];
  expect(await output(args)).toBe("{{#if true}}a{{/if}}");
  expect(await output([...args, "--logic"])).toBe("a");
});

it("escapes cells and shell words inside blocks", async () => {
  const files = {
    ...data,
    "t.csv": "n,x\n{{#each xs as x}}\n{{ @number }},{{ x }}!\n{{/each}}\n",
    "t.sh": '{{#each xs as x}}\necho "<{{ x }}>" {{ x }}\n{{/each}}\n',
  };
  expect(await output("t.csv -d d.json", { files })).toBe('n,x\n1,"a,b!"\n2,it\'s $(x)!\n');
  const input = await output("t.sh -d d.json");
  expect(execFileSync("bash", { input, encoding: "utf8" })).toBe(
    "<a,b> a,b\n<it's $(x)> it's $(x)\n",
  );
});

it.each([
  ["a: {{ n * 2 }} # c\nb: {{#if n > 1}}yes{{:else}}no{{/if}}\n", 'a: 4 # c\nb: "yes"\n'],
  ["a: |\n  {{#each xs as x}}\n  - {{ x }}\n  {{/each}}\n", "a: |\n  - a,b\n  - it's $(x)\n"],
  ['a: 1\n"{{#if n > 5}}":\n  b: big\n"{{:else}}":\n  b: small # c\n', "a: 1\nb: small # c\n"],
  ['a:\n  "{{#if n > 5}}": "{{ p }}"\n  "{{:else if n | round > 1}}": {{ p }}\n', "a: 80\n"],
  ['a:\n  "{{#if n < 5}}": "{{ p }}"\n  "{{:else}}": {{ p }}\n', 'a: "80"\n'],
  ['a:\n  "{{#if no}}":\n    - 1\n  "{{:else}}":\n    - 2\n', "a:\n  - 2\n"],
  ['a:\n  "{{#each [] as x}}": {{ x }}\n  "{{:else}}":\n    - none\n', "a:\n  - none\n"],
  ['a:\n  "{{#if no}}":\n    k: 1\n  "{{:else}}":\n    l: 2\nb: 1\n', "a:\n  l: 2\nb: 1\n"],
])("fills the YAML %j", async (template, result) => {
  const files = { ...data, "t.yaml": template };
  expect(await output("t.yaml -d d.json --set p=80", { files })).toBe(result);
});

it("fills blocks and :else in JSON", async () => {
  const template =
    '{"a": "{{#if n == 2}}\\"{{ n }}{{/if}}", "b": {"{{#if no}}": 1, "{{:else}}": {{ n }}}}';
  const files = { ...data, "t.json": template };
  expect(JSON.parse(await output("t.json -d d.json", { files }))).toEqual({ a: '"2', b: 2 });
});

it.each([
  "a: 1\n{{#if n}}\nb: 2\n{{/if}}\n",
  "a:\n  {{#each xs as x}}\n  - {{ x }}\n  {{/each}}\n",
])("refuses a block around lines of YAML, and shows both ways out", async (template) => {
  const { code, err } = await infill("t.yaml -d d.json", {
    files: { ...data, "t.yaml": template },
  });
  expect(code).toBe(1);
  expect(err).toMatch(/^t.yaml:2:.*"\{\{#if tls}}":.*--format text/s);
});

it("warns of text in a condition of a block", async () => {
  const { err } = await infill([
    "-t",
    "{{#if a and b}}x{{/if}}",
    "--set",
    "a=1",
    "--set",
    "b=false",
  ]);
  expect(err).toContain("b is text");
});
