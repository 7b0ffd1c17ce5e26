import { describe, expect, it } from "vitest";
import { failure, infill, output, useSandbox } from "./sandbox.js";

useSandbox();

const withData = (name, text, template, ...flags) => [
  ["-t", template, "-d", name, ...flags],
  { files: { [name]: text } },
];

describe("a data file", () => {
  it.each([
    ["d.yaml", "debug: no", "{{ debug ? 1 : 0 }}", "debug | boolean"],
    [
      "d.yaml",
      "l: [{ on: Off }]",
      "{{#each l as i}}{{#if i.on}}x{{/if}}{{/each}}",
      "i.on | boolean",
    ],
    ["d.yaml", "a: 1\ntag: 1.10", "{{ tag }}", "tag is printed otherwise than d.yaml:2"],
    ["d.yaml", "sha: 8234e21", "{{ sha | string }}", "printed otherwise"],
    ["d.yaml", "a: &a { v: 0x1F }\nb: { <<: *a }", "{{ c ?? b.v }}", "b.v is printed"],
    ["d.yaml", "l: [3.9, 3.10]", "{{#each l as v}}{{ v }}{{/each}}", "v is printed"],
    ["d.yaml", "l: [3.9, 3.10]", "{{ l | join }}", "l is printed"],
    ["d.yaml", "%YAML 1.1\n---\nland: NO", "{{ land }}", "land is printed"],
    [
      "d.env",
      'A=1\nDIR="C:\\tools"',
      "{{ DIR }}",
      "d.env:2 has a path in double quotes, where \\t is a tab",
    ],
    ["d.json", '{"dir": "D:\\new"}', "{{ dir }}", "\\n is a line break"],
    ["d.json", '{"at": 1930746600}', "{{ at | date }}", "milliseconds"],
  ])("%s with %j warns in %s", async (name, text, template, message) => {
    const { code, err } = await infill(...withData(name, text, template));
    expect([code, err]).toEqual([0, expect.stringContaining(message)]);
  });

  it.each([
    ["d.yaml", "a: 'no'\nb: no", "{{ a ? 1 : 0 }} {{ b }} {{ b | boolean }}", "1 no false"],
    ["d.yaml", "a: 19.90\nb: 1.10", "{{ a | formatNumber(2) }} {{ a * 2 }}", "19.90 39.8"],
    ["d.yaml", "%YAML 1.1\n---\nd: 2031-03-08", "{{ d }}", "2031-03-08"],
    ["d.yaml", "a: |\n  \u00a0x\nb: c\u00a0d", "{{ a }}{{ b }}", "\u00a0x\nc\u00a0d"],
    [
      "d.env",
      'A="C:\\\\tools"\nB=\'C:\\tools\\\'\nC="a\\tb"',
      "{{ A }} {{ B }} {{ C }}",
      "C:\\tools C:\\tools\\ a\tb",
    ],
    [
      "d.env",
      "A='it\\'s' # c\nB='it'\\''s'\nC=\"{\"a\":1}\"",
      "{{ A }} {{ B }} {{ C }}",
      "it's it's {\"a\":1}",
    ],
    ["d.env", "db.host=pg", '{{ db.host }} {{ $["db.host"] }}', "pg pg"],
    ["d.env", "db.host=pg\ndb=x", "{{ db }}", "x"],
    ["d.env", "db.host=pg", "{{ $ }}", '{"db.host":"pg"}'],
    [
      "d.toml",
      "a = [0.123_456_789_012_345_678_91, { b = 1e999 }, 1.5]",
      "{{ a }}",
      '["0.12345678901234567891",{"b":"1e999"},1.5]',
    ],
    ["d.toml", "a = 2031-03-08 10:00:00.123456Z", "{{ a }}", "2031-03-08T10:00:00.123456Z"],
    [
      "d.toml",
      "[2031-04-31] # = 2031-04-31\n2031-02-30 = '''\n= 2031-04-31'''",
      "{{ $ }}",
      '{"2031-04-31":{"2031-02-30":"= 2031-04-31"}}',
    ],
  ])("%s with %j is read in silence", async (name, text, template, expected) => {
    expect(await output(...withData(name, text, template))).toBe(expected);
  });

  it.each([
    ["d.toml", "a = 1\nb = [\n  2031-04-31,\n]", "d.toml:3:3: This month has no such day"],
    ["d.toml", "a = { b = 2031-02-29T10:00:00Z }", "no such day"],
    ["d.yaml", "db:\n\u00a0\u00a0host: x", "d.yaml:2: The line has a no-break space"],
    ["d.yaml", "db:\n  a: 1\n \u00a0b: 2", "d.yaml:3: The line has a no-break space"],
    ["d.yaml", "a: 1\nb:\u00a02\nc: 3", "d.yaml:2: The line has a no-break space"],
    ["d.env", 'A="a" B="b"', "Text follows the closing quote"],
    ["d.json", '{"db.host": 1}', 'Did you mean $["db.host"]?'],
    ["d.json", '{"db": {"host.name": 1}}', 'Did you mean db["host.name"]?'],
  ])("%s with %j is refused", async (name, text, message) => {
    const template = text.includes("host.name") ? "{{ db.host.name }}" : "{{ db.host }}";
    expect(await failure(1, ...withData(name, text, template))).toContain(message);
  });

  it("gets no warning for a value that another replaces", async () => {
    expect(await output(...withData("d.yaml", "v: 1.10", "{{ v }}", "--set", "v=2.10"))).toBe(
      "2.10",
    );
  });

  it.each([
    ["r.yaml", "- v: 1.10\n- v: 1.20", "{{ v }}"],
    ["r.jsonl", '{"v": 47911}\n{"v": 47912}', "{{ v | date }}"],
  ])("warns once for all rows of %s", async (name, text, template) => {
    const { err } = await infill(["-t", template, "--each", name], { files: { [name]: text } });
    expect(err.match(/Warning/g)).toHaveLength(1);
  });
});

describe("dollar signs", () => {
  it("follow Compose", async () => {
    const files = {
      "c.yaml": 'run: echo $$HOME $${A} $A\nport: ${PORT:-80}\ntag: "v$TAG$TAG"\nsign: $$\n',
    };
    const { out, err } = await infill("c.yaml --syntax compose --set A=a", { files });
    expect(out).toMatch(/^run: echo \$HOME \$\{A\} a\nport: 80\ntag: "v"\nsign: "?\$"?\n$/);
    expect(err.match(/Warning: .*/g)).toEqual(["Warning: TAG is not set, and gives nothing"]);
    await failure(1, "c.yaml --syntax compose --missing error");
    await failure(1, "-t ${A:?} --syntax compose");
  });

  it.each(["PORT,APP_*", "$PORT ${APP_A}"])("are filled only for --allow %s", async (names) => {
    const args = ["-t", "$PORT$uri $APP_A $$x", "--syntax", "shell", "--env", "--allow", names];
    expect(await output(args, { env: { PORT: "80", APP_A: "a", uri: "no" } })).toBe("80$uri a $$x");
  });

  it("get a warning in pairs", async () => {
    const { out, err } = await infill("-t $$A --syntax shell --set A=a");
    expect([out, err]).toEqual(["$a", expect.stringContaining("--syntax compose")]);
    expect(await failure(2, "-t x --allow A")).toContain("--syntax shell");
  });
});

describe("another tool's token", () => {
  it.each([
    ["${{ github.sha }}", "--missing keep"],
    ["${{ hashFiles('a') }}", "--delimiters"],
    ["${{ a && b }}", "--invalid keep"],
    ['{{ include "app.name" . }}', "--invalid keep"],
    ["{{ .name }}", "--invalid keep"],
    ["{{ end }}", "--missing keep"],
    ["{{ a | date: '%Y' }}", "--invalid keep"],
    ['<p style={{ color: "red" }}>', "--invalid keep"],
    ["{% for x in xs %}{{ x }}", "--delimiters"],
  ])("%s names %s", async (template, flag) => {
    expect(await failure(1, ["-t", template, "--set", "a=1"])).toContain(flag);
  });

  it.each(["$uri", "${1}"])("%s names --allow", async (template) => {
    expect(await failure(1, ["-t", template, "--syntax", "shell", "--env"])).toContain("--allow");
  });

  it("is not seen in a price", async () => {
    expect(await failure(1, ["-t", "${{ price }}", "--set", "a=1"])).not.toContain("another tool");
  });
});
