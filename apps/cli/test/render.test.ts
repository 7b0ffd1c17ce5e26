import { describe, expect, it } from "vitest";
import { failure, infill, output, useSandbox } from "./sandbox.js";

useSandbox();

describe("templates", () => {
  it("come from -t, a file or standard input", async () => {
    const template = "Hello {{ name | upper }}";
    expect(await output(["-t", template, "--set", "name=ada"])).toBe("Hello ADA");
    expect(await output("render a.txt --set name=ada", { files: { "a.txt": template } })).toBe(
      "Hello ADA",
    );
    expect(await output("--set name=ada", { input: template })).toBe("Hello ADA");
  });

  it("ends the line of -t on a terminal only", async () => {
    expect(await output("-t hi", { terminal: true })).toBe("hi\n");
    expect(await failure(2, [], { terminal: true })).toContain("--help");
  });

  it("keeps YAML files apart on one stream", async () => {
    const files = { "a.yaml": "a: 1", "b.yaml": "b: 2\n", "c.yaml": "---\nc: 3\n" };
    expect(await output("a.yaml b.yaml c.yaml", { files })).toBe("a: 1\n---\nb: 2\n---\nc: 3\n");
  });

  it.each([
    [["--delimiters", "<% %>"], "<% a %> {{ a }}", "1 {{ a }}"],
    [["--delimiters", "double-square-brackets"], "[[ a ]]", "1"],
    [["--delimiters", "DoubleSquareBrackets", "--delimiters", "{{ }}"], "[[ a ]]{{ a }}", "11"],
    [["--syntax", "shell"], "$a ${b:-two}", "1 two"],
    [["--missing", "keep"], "{{ a }} {{b}}", "1 {{b}}"],
    [["--missing", "empty"], "{{ a }}{{ b }}", "1"],
    [["--invalid", "keep"], "{{ .Values }} {{ a }}", "{{ .Values }} 1"],
    [["--locale", "de_DE"], "{{ 1234.5 | formatNumber }}", "1.234,5"],
    [
      ["--now", "2031-03-08T23:00Z", "--time-zone", "Asia/Tokyo"],
      '{{ now() | date("d H") }}',
      "9 8",
    ],
    [["--date-order", "dmy"], '{{ "03/04/2031" | date("MMMM") }}', "April"],
    [["--limit", "steps=none"], "{{ range(3) }}", "[0,1,2]"],
  ])("takes %j", async (flags, template, expected) => {
    expect(await output(["-t", template, "--set", "a=1", ...flags])).toBe(expected);
  });

  it("fills a text beyond the library's limit, and still places its errors", async () => {
    const lines = `${"x".repeat(999)}\n`.repeat(17_000);
    const out = await output("--set a=b", { input: `{{ a }}${lines}{{ a | plural }}` });
    expect(out === `b${lines}bs`).toBe(true);
    expect(await failure(1, [], { input: `${lines} {{ a }}` })).toContain("<stdin>:17001:2: ");
  });
});

describe("errors", () => {
  it("show the place, the line, a caret and a suggestion", async () => {
    const files = { "a.txt": "one\r\n\t漢 {{ nmae }}!\r\n" };
    expect(await failure(1, "a.txt --set name=secret", { files })).toBe(
      'a.txt:2:4: "nmae" is missing. Did you mean name?\n  2 |  漢 {{ nmae }}!\n    |     ^^^^^^^^^^\n',
    );
  });

  it("show only a part of a long line, and no control character", async () => {
    const err = await failure(1, "--set b=1", {
      input: `${"x".repeat(5000)}\x1b[2J{{ a }}${"y".repeat(5000)}`,
    });
    expect(err.length).toBeLessThan(300);
    expect(err).not.toContain("\x1b");
  });

  it("name the flag that raises a limit", async () => {
    expect(await failure(1, ["-t", "{{ range(99) }}", "--limit", "steps=9"])).toContain(
      "--limit steps=",
    );
  });

  it.each([
    ["--dta x", "Did you mean --data?"],
    ["-x", "Unknown flag -x"],
    ["-t", "needs a value"],
    ["-o --write", "needs a value"],
    ["--env=1", "takes no value"],
    ["--missing kep", "Did you mean keep?"],
    ["-t a -t b", "given twice"],
    ["-t a b.txt", "cannot go with"],
    ["a -w -o b", "cannot go with"],
    ["-w", "need template files"],
    ["-d -", "only once"],
    ["-t a --json", "only for check"],
    ["-t a --count -1", "whole number"],
    ["-t a --count 1.5", "whole number"],
    ["-t a --start 1", "needs --count"],
    ["-t a --set a", "KEY=VALUE"],
    ["-t a --set a[5]=x", "gap"],
    ["-t a --locale !", "--locale must be"],
    ["-t a --time-zone Mars", "--time-zone must be"],
    ["-t a --now 2031-02-30", "--now takes"],
    ["-t a --limit step=1", "Did you mean steps?"],
    ["-t a --limit depth=9999", "--limit depth must be"],
    ["-t a --encoding klingon", "Unknown encoding"],
    ["-t a --delimiters angleBracket", "Did you mean angleBrackets?"],
    ["-t a --syntax bash", "native, shell"],
    ["-t a --plugin ./none.mjs", "No such file"],
    ["none.txt", "none.txt: No such file"],
    ["chekc", "Did you mean check?"],
    ["-t a -d none.json", "none.json: No such file"],
    ["-t a -d .", "folder"],
    ["-t a --each none.csv", "none.csv: No such file"],
    ["*.none", "No file matches"],
  ])("%s is a wrong call", async (args, message) => {
    expect(await failure(2, args)).toContain(message);
  });
});

describe("check, vars, list and help", () => {
  const files = {
    "t/a.txt": "{{ a | uper }} {{ nmae }}\n{{ b.c ?? 1 }}",
    "t/b.yaml": "# {{ no }}\nk:\n  {{#each list as m}}: {{ m.idd }}\n",
    "t/c.json": '{"a": {{ a }}',
    "t/d.png": "\0{{",
    "data.json": '{"a": 1, "name": "x", "list": [{"id": 1}]}',
  };

  it("check lists every problem in every file", async () => {
    const { code, out } = await infill("check t -d data.json --json", { files });
    const places = JSON.parse(out).map((it) => [
      it.file,
      it.line,
      it.column,
      it.code,
      it.suggestion,
    ]);
    expect([code, ...places]).toEqual([
      1,
      ["t/a.txt", 1, 1, "unknown-filter", "upper"],
      ["t/a.txt", 1, 16, "missing", "name"],
      ["t/b.yaml", 3, 24, "missing", "m.id"],
      ["t/c.json", 1, 14, "syntax", undefined],
    ]);
  });

  it("check looks for missing values only in data that it is given", async () => {
    expect(await output("check t/b.yaml", { files })).toBe("");
    expect(await output("check t/b.yaml --json")).toBe("[]\n");
    const { out } = await infill("check -t {{nmae}} --each -", { input: "name,b\n1,2\n3,4,5\n" });
    expect(out).toMatch(/Did you mean name\?/);
    expect(out).toMatch(/<stdin>:3: Row 3 has 3 cells/);
  });

  it("vars lists each path once, without comments and loop names", async () => {
    const more = { ...files, "e.txt": "{{ b.c }} {{ list }} {{ b.c }}" };
    expect(await output("vars t/b.yaml e.txt", { files: more })).toBe("list\nb.c\n");
  });

  it("help has examples, and version a number", async () => {
    expect(await output("--help")).toMatch(/--out-dir[\s\S]*Examples:\n {2}infill /);
    expect(await output("-V")).toMatch(/^\d+\.\d+\.\d+\n$/);
  });
});
