import { describe, expect, test } from "vitest";
import { failure, infill, output, useSandbox } from "./sandbox.js";

useSandbox();

const files = {
  "page.txt": "{{ a }}",
  "page.yaml": "k: {{ a }}\n",
  "page.yaml.tpl": "t: {{ a }}\n",
  "one.json": '{"a":1}',
  "two.yaml": "a: 2\n",
  "prod.env": "a=3\n",
  "rows.csv": "a,b\n1,2\n",
};

describe("a missing value", () => {
  test.each([
    ["page.txt", "No data is given"],
    ["page.txt one.json", "one.json is taken for a template"],
    ["page.yaml --env prod.env", "prod.env is taken for a template"],
    ["-t {{STAGE}} --set a=1", "only with --env"],
    ["-t ${STAGE} --syntax shell", "only with --env"],
    ["-t {{price}} --each rows.csv", "To see what a row has"],
    ["-t {{$labels.job}} --set a=1", "another tool"],
    ["-t {{.Values.image}}", "another tool"],
  ])("%s", async (args, advice) => {
    expect(await failure(1, args, { files, env: { STAGE: "prod" } })).toContain(advice);
  });

  test("gets no advice where the call is complete", async () => {
    const message = await failure(1, "-t {{price}} -d one.json", { files });
    expect(message.trimEnd()).toMatch(/\^$/);
  });
});

test("a token that reads no data is not told to bring some", async () => {
  expect(await failure(1, ["-t", "{{ pick([]) }}"])).not.toContain("--set");
});

describe("a cell that a filter refuses", () => {
  const run = (template, cell) => [
    ["-t", template, "--each", "t.csv", "--decimal", "point"],
    { files: { "t.csv": `id,v\n1,"${cell}"\n` } },
  ];

  test.each(["$19.00 each", "$5-$10", "5%%"])("%s is formatted", async (cell) => {
    const message = await failure(1, ...run("{{ v | formatNumber }}", cell));
    expect(message).toContain("formatted already");
    expect(message).not.toContain(cell);
  });

  test.each(["formatNumber", "date"])("is empty, and the advice mends %s", async (filter) => {
    expect(await failure(1, ...run(`{{ v | ${filter} }}`, ""))).toContain("put | nonEmpty");
    expect(await output(...run(`[{{ v | nonEmpty | ${filter} ?? "" }}]`, ""))).toBe("[]\n");
  });
});

describe("a condition on text that reads as no", () => {
  test.each([
    "{{ v ? 1 : 0 }}",
    "{{ v ?? false ? 1 : 0 }}",
    "{{ (other ?? v) ? 1 : 0 }}",
    "{{ v | not ? 0 : 1 }}",
  ])("warns in %s", async (template) => {
    const { code, out, err } = await infill(["-t", template, "--set", "v=false"]);
    expect([code, out]).toEqual([0, "1"]);
    expect(err).toContain("Write v | boolean");
  });

  test.each(["render", "check"])("warns of #if in %s", async (command) => {
    const files = { "t.yaml": "{{#if DEBUG}}:\n  log: all\n", ".env": "DEBUG=0\n" };
    expect((await infill(`${command} t.yaml -d .env`, { files })).err).toContain("DEBUG | boolean");
  });

  test.each(["render", "check"])("warns once for a column in %s", async (command) => {
    const files = { "t.csv": "id,Paid?\n1,TRUE\n2,FALSE\n3,FALSE\n" };
    const { err } = await infill([command, "-t", "{{ paid ? 1 : 0 }}", "--each", "t.csv"], {
      files,
    });
    expect(err.match(/Warning: paid/g)).toHaveLength(1);
  });

  test.each([
    ["{{ v | boolean ? 1 : 0 }}", "v=false", "0"],
    ['{{ v | eq("") | not ? 1 : 0 }}', "v=NO", "1"],
    ["{{ v ? 1 : 0 }}", "v=true", "1"],
    ["{{ true ? v : 0 }}", "v=false", "false"],
  ])("is silent in %s with %s", async (template, setting, expected) => {
    expect(await output(["-t", template, "--set", setting])).toBe(expected);
  });
});

describe("the call", () => {
  test.each([
    ["-d one.json two.yaml page.txt", "2"],
    ["-d one.json page.yaml page.txt --format text", "k: 1\n1"],
    ["-d one.json page.yaml", "k: 1\n"],
    ["-d one.json page.yaml page.yaml.tpl", "k: 1\n---\nt: 1\n"],
    ["vars -d one.json page.yaml prod.env", "a\n"],
  ])("%s tells data from templates", async (args, expected) => {
    expect(await output(args, { files })).toBe(expected);
  });

  test.each([
    ["page.txt --each rows.csv --out-dir out", "give -o a token"],
    ["page.txt --env-file prod.env", "Did you mean --data?"],
    ["page.txt --output x", "Did you mean --out?"],
    ["page.txt -i", "Did you mean --write?"],
  ])("%s says what to write", async (args, advice) => {
    expect(await failure(2, args, { files })).toContain(advice);
  });
});
