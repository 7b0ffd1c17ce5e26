import { describe, expect, it } from "vitest";
import { failure, infill, output, useSandbox } from "./sandbox.js";

useSandbox();

const files = {
  "order.yaml": `type: object
required: [name, items]
properties:
  name: { type: string }
  coupon: { type: object, required: [code], properties: { code: { type: string } } }
  items:
    type: array
    items: { type: object, required: [title], properties: { title: { type: string } } }
`,
};

async function listed(args, more = {}) {
  const { code, out } = await infill(`check ${args} --json`, { files: { ...files, ...more } });
  const brief = (it) => `${it.file}:${it.line}:${it.column} ${it.severity} ${it.code}`;
  return [code, ...JSON.parse(out).map(brief)];
}

describe("check --schema", () => {
  it("finds what only some data would show, also in includes", async () => {
    const more = {
      "t/a.txt": "{{ name }}\n{{ coupon.code }}{{> foot }}",
      "t/b.txt": "{{#if coupon}}{{ coupon.code }}{{/if}}{{> foot }}",
      "t/foot.txt": "\n\n {{ nmae }}",
    };
    expect(await listed("t --schema order.yaml", more)).toEqual([
      1,
      "t/a.txt:2:1 error maybe-missing",
      "t/foot.txt:3:2 error unknown-name",
    ]);
  });

  it("gives places in JSON and YAML templates", async () => {
    const more = {
      "a.yaml":
        "n: 1\nlist:\n  - {{#each items as item}}:\n      t: a {{ item.titel }}\n---\n{{ nmae }}\n",
      "b.json": '{\n  "all": {{ items }},\n  "code": "{{ coupon.code }}"\n}',
    };
    expect(await listed("a.yaml b.json --schema order.yaml", more)).toEqual([
      1,
      "a.yaml:4:12 error unknown-name",
      "a.yaml:6:1 error unknown-name",
      "b.json:3:12 error maybe-missing",
    ]);
  });

  it("lists a fault of syntax or an unknown filter once", async () => {
    const more = { "a.txt": "{{ name | uper }}\n{{ name | }}\n{{> nope }}" };
    const [, ...problems] = await listed("a.txt --schema order.yaml", more);
    expect(problems.map((it) => it.split(" ")[2])).toEqual([
      "unknown-filter",
      "syntax",
      "unknown-template",
    ]);
  });

  it("passes with a warning, unless it is strict", async () => {
    const more = { "a.txt": "{{ items }}" };
    const warning = "a.txt:1:1 warning prints-json";
    expect(await listed("a.txt --schema order.yaml", more)).toEqual([0, warning]);
    expect(await listed("a.txt --schema order.yaml --strict", more)).toEqual([1, warning]);
  });

  it("warns of a reference that it cannot follow", async () => {
    const refs = { a: { $ref: "a.json" }, b: { $ref: "#/$defs/b" }, c: { $ref: "#/$defs/c" } };
    const input = JSON.stringify({ properties: refs, $defs: { b: {} } });
    const { err } = await infill(["check", "-t", "x", "--schema", "-"], { input });
    expect(err.match(/refers to \S+/g)).toEqual(["refers to a.json,", "refers to #/$defs/c,"]);
  });

  it("refuses data in the place of a schema, and a file that is not there", async () => {
    const more = { "a.txt": "{{ a }}", "data.json": '{"type": "gift"}' };
    expect(await failure(1, "check a.txt --schema data.json", { files: more })).toContain(
      "no JSON Schema",
    );
    expect(await failure(2, "check a.txt --schema none.json")).toContain("none.json");
    expect(await failure(2, "check a.txt --schema")).toContain("needs a value");
  });
});

describe("check without a schema", () => {
  const more = { "a.txt": "{% if vip %}\n{{ n | number(2) }}" };

  it("shows warnings beside its list, which stays empty", async () => {
    const { code, out, err } = await infill("check a.txt --json", { files: more });
    expect([code, out]).toEqual([0, "[]\n"]);
    expect(err).toMatch(/a\.txt:1:1: Warning: .*a\.txt:2:1: Warning: /s);
  });

  it("fails for them with --strict", async () => {
    expect(await listed("a.txt --strict", more)).toEqual([
      1,
      "a.txt:1:1 warning foreign-syntax",
      "a.txt:2:1 warning bad-argument",
    ]);
  });

  it("tells of a token that the default escape does not protect", async () => {
    const page = { "a.html": "<a href={{ url }}>" };
    expect(await listed("a.html --strict", page)).toEqual([1, "a.html:1:9 warning unprotected"]);
    expect(await listed("a.html --strict --escape page")).toEqual([0]);
  });
});

describe("vars --schema", () => {
  const more = {
    "a.txt": "{{#each items as item}}{{ item.price | round }}{{/each}}{{> foot }}",
    "b.yaml": 'note: {{ note ?? "" }}\nend: "x {{> foot }}"\n',
    "foot.txt": "{{ shop.name }}",
  };

  it("prints what a template and its includes need", async () => {
    const schema = JSON.parse(await output("vars --schema a.txt", { files: more }));
    expect(schema.required).toEqual(["items", "shop"]);
    expect(schema.properties.items.items.required).toEqual(["price"]);
    expect(JSON.parse(await output("vars b.yaml --schema")).required).toEqual(["shop"]);
  });

  it("prints one schema for several, which they pass", async () => {
    const input = await output("vars a.txt b.yaml --schema", { files: more });
    expect(await output("check a.txt b.yaml --schema -", { input })).toBe("");
    const { out } = await infill(["check", "-t", "{{ note }}", "--schema", "-", "--json"], {
      input,
    });
    expect(JSON.parse(out)).toMatchObject([{ code: "maybe-missing" }]);
  });
});

describe("list NAME", () => {
  it("explains a filter, a block and an operator", async () => {
    expect(await output("list truncate")).toMatch(
      /^text \| truncate\(length: integer.*Output: +Light…/s,
    );
    expect(await output("list #each")).toContain("@index");
    expect(await output("list in")).toMatch(/^a in b\n/);
  });

  it("gives the details as JSON, for each thing of that name", async () => {
    expect(JSON.parse(await output("list date --json"))).toMatchObject([
      { kind: "filter", name: "date", plugin: "date", input: ["date"], gives: "string" },
      { kind: "transformer", signature: expect.stringMatching(/^date\(/) },
    ]);
  });

  it("shows a plain function as such, and suggests a name", async () => {
    const plugin = { "p.mjs": "export default { name: 'p', filters: { shout: (v) => v } }" };
    expect(await output("list shout --plugin ./p.mjs", { files: plugin })).toContain(
      "does not describe",
    );
    expect(await failure(2, "list uper")).toContain("Did you mean upper?");
  });
});
