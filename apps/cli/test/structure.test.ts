import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { failure, output, useSandbox } from "./sandbox.js";

useSandbox();

const fixtures = join(import.meta.dirname, "fixtures", "structure");
const data = join(fixtures, "data.json");
const fill = (format, input, ...flags) =>
  output(["--format", format, "-d", data, ...flags], { input });

it.each(readdirSync(join(fixtures, "templates")))("fills %s in its own layout", async (name) => {
  const [input, expected] = ["templates", "expected"].map((it) =>
    readFileSync(join(fixtures, it, name), "utf8"),
  );
  const format = name.split(".")[1];
  const flags = ["--set", "n=3", "--set", "zip=0089", "--set", "no=no"];
  expect(await fill(format, input, ...flags)).toBe(expected);
  expect(await fill(format, input.replaceAll("\n", "\r\n"), ...flags)).toBe(
    expected.replaceAll("\n", "\r\n"),
  );
});

describe("text in a bare token", () => {
  it.each([
    ["{{ v }}", "8080", "8080"],
    ["{{ v }}", "-1.50", "-1.50"],
    ["{{ v }}", "true", "true"],
    ["{{ w ?? v }}", "1", "1"],
    ["{{ v ?? omit() }}", "1", "1"],
    ["{{ v }}", "0089", '"0089"'],
    ["{{ v }}", "no", '"no"'],
    ["{{ v }}", "null", '"null"'],
    ["{{ v }}", "1e3", '"1e3"'],
    ["{{ v }}", "", '""'],
    ['"{{ v }}"', "8080", '"8080"'],
    ["{{ v | string }}", "8080", '"8080"'],
    ['"{{ v | number }}"', "8080", "8080"],
    ["{{ v }}.{{ v }}", "1", '"1.1"'],
    ["{{ v | quote }}", "8080", '"8080"'],
    ["{{ v | quote }}", 'a"b', '"a\\"b"'],
    ["{{ [v] | json }}", "1", '["1"]'],
    ['"{{ [1] | json }}"', "1", '"[1]"'],
    ["{{ digits }}", "12", '"12"'],
  ])("%s with --set v=%s gives %s", async (token, value, expected) => {
    expect(await fill("yaml", `k: ${token}`, "--set", `v=${value}`)).toBe(`k: ${expected}`);
    expect(await fill("json", `{"k": ${token}}`, "--set", `v=${value}`)).toBe(`{"k": ${expected}}`);
  });

  it("is read the same from .env, the environment and the shell's defaults", async () => {
    const files = { ".env": "A=1", "t.yaml": 'a: $A\nb: ${B}\nc: ${C:-3}\nd: "$A"\ne: $digits' };
    expect(
      await output(["t.yaml", "--syntax", "shell", "-d", ".env", "--env", "-d", data], {
        files,
        env: { B: "2" },
      }),
    ).toBe('a: 1\nb: 2\nc: 3\nd: "1"\ne: "12"');
  });

  it("follows --decimal in a cell", async () => {
    const options = { files: { "t.json": '{"p": {{ p }}, "q": "{{ p }}"}' }, input: "p;z\n1,50;x" };
    expect(await output("t.json --each - --decimal comma", options)).toBe(
      '{"p":1.50,"q":"1,50"}\n',
    );
    expect(await failure(1, "t.json --each -", options)).toMatch(/row 2, column "p"\n.*--decimal/);
  });
});

it.each([
  [
    "yaml",
    "a: {{ x }}\nb:\n  {{#each xs as x}}: [{{ x }}]\nc: {{ repo }}",
    "a: {{ x }}\nb:\n  {{#each xs as x}}: [{{ x }}]\nc: nginx",
  ],
  [
    "json",
    '[{{ x }}, {"{{#each xs as x}}": {"a": "{{ x }}"}}, {{ repo }}]',
    '[{{ x }}, {"{{#each xs as x}}": {"a": "{{ x }}"}}, "nginx"]',
  ],
])("leaves %s for a second pass under --missing keep", async (format, input, expected) => {
  expect(await fill(format, input, "--missing", "keep")).toBe(expected);
});

it.each([
  ["level: info\n{{#if debug}}:\n  level: {{ l ?? omit() }}\n", "level: info\n"],
  ["level: info\n{{#if debug}}:\n  level: trace\n", "level: trace\n"],
  ["a: 1\n---\n{{#if off}}:\n  b: 2\n---\nc: 3\n", "a: 1\n---\n\n---\nc: 3\n"],
  ["{{#if debug}}: {{ labels }}\nz: 1\n", 'app: web\n"no":\n  - "no"\n  - 1\nz: 1\n'],
  ["a: &x {{ repo }}\nb: *x\nc: !Ref {{ repo }}\n", "a: &x nginx\nb: *x\nc: !Ref nginx\n"],
  ["- - {{#each members as m}}: |\n      x\n    # c\n", "- - |\n    x\n  - |\n    x\n# c\n"],
  ["a: | # c\n  {{ ' x' }}\n", 'a: " x\\n" # c\n'],
  ["[a: {{ repo }}]", "[a: nginx]"],
  ["[a: {{ q ?? omit() }}]", "[{}]"],
  ["? [x]\n: {{ repo }}\n&k l: # c\n", "? [x]\n: nginx\n&k l: # c\n"],
  ["", ""],
])("fills the YAML %j", async (input, expected) => {
  expect(await fill("yaml", input)).toBe(expected);
});

it("leaves another tool's tokens as they are under --invalid keep", async () => {
  const helm = 'a: {{ .Values.a }}\nb: {{ .b | default "x: y" }}\nc: "say {{ it" # }}\nd: ';
  expect(await fill("yaml", `${helm}{{ repo }}`, "--invalid", "keep")).toBe(`${helm}nginx`);
});

it("makes one line of plain JSON from a JSON5 template", async () => {
  const files = { "t.json5": "{a: {b: 'it\\'s', /* c */ c: [.5, +1, 0xff,]}, d: '{{ v }}'}" };
  expect(await output("t.json5 --set v=it's", { files })).toContain("d: 'it\\'s'}");
  expect(await output("t.json5 --set v=x --count 1")).toBe(
    `{"a":{"b":"it's","c":[0.5,1,255]},"d":"x"}\n`,
  );
});

it.each([
  [
    "json",
    '{\n "a": "\\n\\u00e9 {{ q ?? \\"x\\" }} {{ rpo }}"}',
    ':2:34: "rpo" is missing. Did you mean repo?',
  ],
  ["json", '{"a": {{ repo | }}}', ":1:7: Expected a name"],
  ["json", '{"a": "x {{ repo"}', ":1:10: "],
  ["json", '{"a": {{ repo }} "b": 1}', ':1:18: Expected ","'],
  ["json", '{"a": {{ repo }}, "a": 1}', ":1:19: This key is repeated"],
  ["json", '{"{{ repo }}": 1,\n"nginx": 2}', ":2:1: Duplicate key"],
  ["yaml", "a:\n  - x\n  - b: |\n      one\n      {{ rpo }}\n", ":5:7: "],
  ["yaml", "{{#each members as m}}:\n  a: [1, {{ m.nme }}]\n", ":2:10: "],
  ["yaml", "a:\n  {{#each repo as m}}: 1\n", ":2:3: Expected a list"],
  ["yaml", 'a: {{ repo "x" }}', ':1:4: Expected "}}"'],
  ["yaml", "a: {{ }}", ":1:4: Expected a name"],
  ["yaml", "a: {{ repo }}\n\tb: 1\n", "Not valid YAML"],
  ["yaml", "a: &x {{ q ?? omit() }}\nb: *x\n", "anchor has been omitted"],
  ["json", `{"{{#each range(9999) as i}}": "${"x".repeat(1e5)}"}`, "--limit output="],
])("places the error in the %s (%#)", async (format, input, message) => {
  expect(await failure(1, ["--format", format, "-d", data], { input })).toContain(message);
});
