import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readJson } from "../src/input/formats/json.js";
import { failure, infill, output, runs, useSandbox } from "./sandbox.js";

useSandbox();

const BIG = "12345678901234567890123";

describe("formats", () => {
  const samples = [
    ["d.json", `{"id": ${BIG}, "zip": "0089", "db": {"host": "é"}}`],
    ["d.jsonc", `// note\n{"id": ${BIG}, /* c */ "zip": "0089", "db": {"host": "\\u00e9"},}`],
    ["d.json5", `{id: ${BIG}, zip: '0089', db: {host: 'é'}, hex: 0xff, half: .5}`],
    ["d.YAML", `id: ${BIG}\nzip: 0089\nbase: &b {host: é}\ndb:\n  <<: *b\n`],
    ["d.toml", `id = "${BIG}"\nzip = "0089"\n[db]\nhost = "é"\n`],
  ];
  const args = ["-t", "{{ id }} {{ zip }} {{ db.host }}", "-d"];

  it.each(samples)("reads %s, by its name or from standard input", async (name, text) => {
    expect(await output([...args, name], { files: { [name]: text } })).toBe(`${BIG} 0089 é`);
    const input = Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le");
    expect(await output([...args, "-"], { input })).toBe(`${BIG} 0089 é`);
  });

  it.each([
    [
      "d.yaml",
      "a: [no, +4912, 1.5, 0x10, -7, 0.12345678901234567891, 2031-03-08]",
      '["no","+4912",1.5,16,-7,"0.12345678901234567891","2031-03-08"]',
    ],
    [
      "d.toml",
      "a = [9223372036854775807, 2031-03-08, 2031-03-08T10:00:00]",
      '[9223372036854775807,"2031-03-08","2031-03-08T10:00:00"]',
    ],
    [
      "d.json",
      '{"a": [-9007199254740993, 0.30000000000000004, 1e999]}',
      '[-9007199254740993,0.30000000000000004,"1e999"]',
    ],
  ])("loses nothing in %s", async (name, text, expected) => {
    expect(await output(["-t", "{{ a }}", "-d", name], { files: { [name]: text } })).toBe(expected);
  });

  it("reads .env", async () => {
    const text = `# c\nexport A=1 # c\nB = p#ss=$x\nC="l1\\nl2 \\"q\\""\nD='a\r\n\\n'\nE=\nF=#1\nG= # c\n`;
    const out = await output("-t {{$}} -d .env.local", { files: { ".env.local": text } });
    expect(JSON.parse(out)).toEqual({
      A: "1",
      B: "p#ss=$x",
      C: 'l1\nl2 "q"',
      D: "a\n\\n",
      E: "",
      F: "#1",
      G: "",
    });
  });

  it.each([
    ["d.json", '{\n  "a": secret\n}', "d.json:2:8: Expected a JSON value"],
    ["d.json", '{"a": "secret"\n', "d.json:1:15: Expected"],
    ["d.json", "", "d.json:1:1: There is no JSON"],
    ["d.json", '"secret"', "Expected keys and values"],
    ["d.yaml", "a: secret\n b: c: d\n", "d.yaml:1:4: Not valid YAML"],
    ["d.yaml", "a: secret\na: 2\n", "d.yaml:2:1: This key is repeated"],
    ["d.yaml", "a: secret: c\n".repeat(300), "d.yaml:1:4: Not valid YAML"],
    ["d.yaml", "a: *secret\n", "d.yaml:1:4: This alias"],
    ["d.yaml", "a: {{ secret }}\n", "add quotes"],
    ["d.yaml", "a: 1\n---\nb: secret\n", "d.yaml:2:1: Data must be one"],
    ["d.json", '```json\n{"a": "secret"}\n```', "Remove the code fence"],
    ["d.toml", "a = 1\nb =\u00a0'secret'", "no-break space"],
    ["d.toml", "a = 1\nb = secret\n", "d.toml:2:5: Invalid TOML"],
    ["d.env", "A=1\nsecret\nB=2", "d.env:2:1: Expected NAME=value"],
    ["d.env", 'A="secret\nB=2', "d.env:1:3: A quote is never closed"],
  ])("places a fault in %s without showing it: %j", async (name, text, message) => {
    const err = await failure(1, ["-t", "x", "-d", name], { files: { [name]: text } });
    expect(err).toContain(message);
    expect(err).not.toContain("secret");
  });

  it("reads any JSON as JSON.parse does", () => {
    const property = fc.property(fc.json(), (text) => {
      expect(readJson({ name: "", text: `/**/${text}` }), text).toSatisfy(
        (value) =>
          JSON.stringify(value, (_, it) => (typeof it === "bigint" ? Number(it) : it)) ===
          JSON.stringify(JSON.parse(text)),
      );
    });
    fc.assert(property, runs(300));
  });

  it.each(["json", "json5", "yaml", "toml", "env"])(
    "gives a result or a message for any .%s",
    async (type) => {
      const piece = fc.constantFrom(..."{}[]\"'\\,:=#/*&-\n a1.", "true", "<<", "\\u", "a: ", "a=");
      const property = fc.asyncProperty(fc.array(piece, { maxLength: 12 }), async (pieces) => {
        const { code, err } = await infill(`-t x -d d.${type}`, {
          files: { [`d.${type}`]: pieces.join("") },
        });
        expect(err).toMatch(code ? /^d\.\w+:/ : /^$/);
      });
      await fc.assert(property, runs(150));
    },
  );
});

describe("merging", () => {
  const files = {
    "a.json": '{"db": {"host": "a", "port": 1}, "list": [1, 2]}',
    "b.yaml": "db: {host: b}\nlist: [3]",
  };

  it.each([
    ["-d a.json -d b.yaml", { db: { host: "b", port: 1 }, list: [3] }],
    ["-d a.json b.yaml", { db: { host: "b", port: 1 }, list: [3] }],
    [
      "-d a.json --set db.port=2 --set list[1]=x=y",
      { db: { host: "a", port: "2" }, list: [1, "x=y"] },
    ],
    ["--set db.host=z --set db.user= -d b.yaml", { db: { host: "b", user: "" }, list: [3] }],
    ['--set A=1 --env --set $["B.c"]=2 --set l[0].k=3', { A: "env", "B.c": "2", l: [{ k: "3" }] }],
  ])("%s", async (flags, expected) => {
    expect(JSON.parse(await output(`-t {{$}} ${flags}`, { files, env: { A: "env" } }))).toEqual(
      expected,
    );
  });

  it("takes the word after -d FILE for the template if there is no other", async () => {
    expect(
      await output("-d a.json t.yaml", { files: { ...files, "t.yaml": "{{ db.host }}" } }),
    ).toBe("a");
  });

  it("does not read the environment unless asked", async () => {
    expect(await failure(1, "-t {{A}}", { env: { A: "1" } })).toContain("missing");
  });
});

describe("hostile data", () => {
  it("cannot reach a prototype", async () => {
    const files = {
      "a.json": '{"__proto__": {"y": 1}}',
      "a.yaml": "__proto__: {z: 1}",
      "a.env": "__proto__=1",
    };
    const flags =
      "--set __proto__.x=1 --set constructor.prototype.x=1 -d a.json -d a.yaml -d a.env";
    expect(await output(`-t {{x??y??z??0}} ${flags}`, { files })).toBe("0");
    expect(await output("-t {{x??0}} --each -", { input: "__proto__,constructor\n1,2" })).toBe(
      "0\n",
    );
    expect(Object.keys(Object.prototype)).toEqual([]);
  });

  it.each([
    ["lists", (i) => `a${i}: &a${i} [${`*a${i - 1}, `.repeat(9)}]`],
    ["merges", (i) => `a${i}: &a${i} {<<: [${`*a${i - 1}, `.repeat(9)}]}`],
  ])("cannot multiply through YAML %s", async (_, line) => {
    const text = ["a0: &a0 {k: v}", ...Array.from({ length: 30 }, (_, i) => line(i + 1))].join(
      "\n",
    );
    expect(await failure(1, "-t {{a30}} -d b.yaml", { files: { "b.yaml": text } })).toContain(
      "aliases multiply",
    );
    expect(await output("b.yaml")).toBe(text);
  });

  it.each([
    ["d.json", `${'{"a":'.repeat(1e5)}1${"}".repeat(1e5)}`],
    ["d.json5", "[".repeat(1e5)],
    ["d.yaml", "[".repeat(1e5)],
    ["d.yaml", "- ".repeat(1e5)],
    ["d.yaml", "a: &a {a: *a}"],
    ["d.toml", `a = ${"[".repeat(1e5)}`],
    ["d.toml", `${"a.".repeat(1e4)}a = 1`],
  ])("cannot overflow the stack through %s (%#)", async (name, text) => {
    const files = { [name]: text };
    expect(await failure(1, ["-t", "{{ $ }}", "-d", name], { files })).toMatch(/deep|nested/i);
    expect(await failure(1, ["-t", "{{ $ }}", "-d", name, "-d", name])).toMatch(/deep|nested/i);
  });
});
