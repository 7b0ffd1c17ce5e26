import { execFileSync, spawnSync } from "node:child_process";
import {
  chmodSync,
  closeSync,
  linkSync,
  lstatSync,
  openSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeSync,
} from "node:fs";
import { describe, expect, it, vi } from "vitest";
import { failure, infill, output, tree, useSandbox, write } from "./sandbox.js";

useSandbox();

describe("writing", () => {
  it.each(
    Object.entries({
      "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
      "UTF-16LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
      "UTF-16BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
      "Windows-1252": (text) => Buffer.from(text, "latin1"),
    }),
  )("keeps %s, line ends and mode", async (_, encode) => {
    write({ "a.txt": encode("café\r\n{{ v }}\n") });
    chmodSync("a.txt", 0o750);
    expect(await output("a.txt --set v=ü --encoding windows-1252")).toBe("café\r\nü\n");
    await output("a.txt --set v=ü --encoding windows-1252 -o new/b.txt");
    await output("a.txt --set v=ü --encoding windows-1252 -o a.txt");
    for (const path of ["a.txt", "new/b.txt"]) {
      expect(readFileSync(path)).toEqual(encode("café\r\nü\n"));
      expect(statSync(path).mode & 0o777).toBe(0o750);
    }
  });

  it("keeps a declared encoding, also on standard output", async () => {
    const head = '<?xml version="1.0" encoding="windows-1251"?>';
    const { bytes } = await infill("a.xml --set v=я", { files: { "a.xml": `${head}{{ v }}` } });
    expect(bytes.toString("latin1")).toBe(`${head}\xff`);
  });

  it("refuses a character that the encoding lacks", async () => {
    const files = { "a.txt": Buffer.from("café {{ v }}", "latin1") };
    expect(await failure(1, "a.txt -w --set v=я", { files })).toContain("windows-1252");
    expect(readFileSync("a.txt")).toEqual(files["a.txt"]);
    expect(readdirSync(".")).toEqual(["a.txt"]);
  });

  it("writes through a link, and keeps the mode of the file that is there", async () => {
    write({ "real.txt": "old" });
    chmodSync("real.txt", 0o600);
    symlinkSync("real.txt", "link.txt");
    await output("-t new -o link.txt");
    expect([lstatSync("link.txt").isSymbolicLink(), statSync("real.txt").mode & 0o777]).toEqual([
      true,
      0o600,
    ]);
    expect(tree()).toEqual({ "real.txt": "new" });
  });
});

describe("a file that is already there", () => {
  const hasAcls = spawnSync("setfacl", ["--version"]).status === 0;
  const aclOf = (path) => execFileSync("getfacl", ["-cn", path], { encoding: "utf8" });

  it.runIf(hasAcls)("keeps its ACL, and gains none from its folder", async () => {
    write({ "c/with.txt": "{{ v }}", "c/without.txt": "{{ v }}" });
    chmodSync("c/with.txt", 0o600);
    execFileSync("setfacl", ["-m", "u:1234:rw", "c/with.txt"]);
    const before = ["c/with.txt", "c/without.txt"].map(aclOf);
    await output("c/with.txt -w --set v=1");
    execFileSync("setfacl", ["-dm", "u:4321:rw", "c"]);
    await output("c/without.txt -w --set v=1");
    expect(["c/with.txt", "c/without.txt"].map(aclOf)).toEqual(before);
    expect(tree("c")).toEqual({ "with.txt": "1", "without.txt": "1" });
  });

  it.each(["", "longer than the template"])("keeps its hard links, with %j", async (value) => {
    write({ a: "{{ v }}" });
    linkSync("a", "b");
    await output(["a", "-w", "--set", `v=${value}`]);
    expect(tree()).toEqual({ a: value, b: value });
  });

  it("is otherwise replaced at once, so that a reader sees all of the old text", async () => {
    write({ a: "{{ v }}" });
    const reader = openSync("a", "r");
    await output("a -w --set v=1");
    expect(readFileSync(reader, "utf8")).toBe("{{ v }}");
    closeSync(reader);
  });

  it("may be a link to nothing yet, or lie behind a linked folder", async () => {
    write({ "deep/er/x": "" });
    symlinkSync("deep/er", "short");
    symlinkSync("short/../new.txt", "link");
    await output("-t new -o link");
    expect(lstatSync("link").isSymbolicLink()).toBe(true);
    expect(readFileSync("deep/new.txt", "utf8")).toBe("new");
  });

  it("does not let such a link lead a record out of its folder", async () => {
    write({ "out/x": "" });
    symlinkSync("../away", "out/link");
    expect(await failure(1, "-t x --set n=link -o out/{{n}}")).toContain("leads out");
  });

  it("is written at its position if the path names a descriptor", async () => {
    const log = openSync("log", "w");
    symlinkSync(`/dev/fd/${log}`, "link");
    writeSync(log, "before ");
    for (const path of [`/dev/fd/${log}`, "link"]) await output(`-t new -o ${path}`);
    writeSync(log, " after");
    closeSync(log);
    expect(readFileSync("log", "utf8")).toBe("before newnew after");
  });
});

describe("folders and globs", () => {
  const files = {
    "c/a.txt": "{{ v }}",
    "c/.env.tpl": "V={{ v }}",
    "c/sub/b.json": "[{{ v }}]",
    "c/sub/broken.json": "{no tokens",
    "c/logo.png": "\0{{ v }}",
    "c/node_modules/x.txt": "{{ v }}",
  };
  const filled = {
    "a.txt": "1",
    ".env.tpl": "V=1",
    "sub/b.json": "[1]",
    "sub/broken.json": "{no tokens",
    "logo.png": "\0{{ v }}",
  };

  it("--out-dir mirrors a folder, and does not take its own results for templates", async () => {
    for (const _ of [1, 2]) await output("c --out-dir c/out --set v=1", { files });
    expect(tree("c/out")).toEqual(filled);
  });

  it("-w leaves alone what is binary, unchanged or data", async () => {
    write({ ...files, "c/data.json": '{"v": 1, "w": "{{ v }}"}', "c/same.txt": "{{ k }}" });
    const untouched = ["c/logo.png", "c/sub/broken.json", "c/data.json", "c/same.txt"];
    for (const path of untouched) utimesSync(path, 1, 1);
    await output("c -w -d c/data.json --missing keep");
    expect(tree("c")).toMatchObject({ ...filled, "node_modules/x.txt": "{{ v }}" });
    expect(untouched.map((path) => statSync(path).mtimeMs)).toEqual(untouched.map(() => 1000));
  });

  it("a glob keeps the paths below its fixed part", async () => {
    await output("c/**/{a,b}.* --out-dir out --set v=1", { files });
    expect(tree("out")).toEqual({ "a.txt": "1", "sub/b.json": "[1]" });
  });

  it.each(["-w", "--out-dir new/out"])("%s writes nothing if any template fails", async (flag) => {
    const all = { ...files, "c/y.txt": "{{ w }}", "c/z.txt": "{{ x }}" };
    expect(await failure(1, `c ${flag} --set v=1`, { files: all })).toMatch(
      /c\/y.txt:1:1[\s\S]*c\/z.txt:1:1/,
    );
    expect([tree(), readdirSync(".")]).toEqual([all, ["c"]]);
  });

  it("refuses what has no one place to go", async () => {
    write({ "a/x.txt": "", "b/x.txt": "", "a.png": "\0" });
    expect(await failure(2, "a/x.txt b/x.txt --out-dir out")).toContain("Two files");
    expect(await failure(2, "a")).toContain("--out-dir");
    expect(await failure(2, "-t x -o a")).toContain("is a folder");
    expect(await failure(1, "a.png")).toContain("binary");
    expect(readdirSync(".").sort()).toEqual(["a", "a.png", "b"]);
  });
});

describe("a file for each record", () => {
  const run = (pattern) => ["-t", "Hi {{ id }}", "--each", "-", "-o", pattern];

  it("is named by the template in -o", async () => {
    await output(run("out/{{ team }}/{{ id }}.txt"), { input: "ID,Team\n0089,a\n2,b" });
    expect(tree("out")).toEqual({ "a/0089.txt": "Hi 0089\n", "b/2.txt": "Hi 2\n" });
  });

  it.each(["{id}", "${id}", "%(id)s"])("warns that %s is no token", async (field) => {
    const { code, err } = await infill(run(`out/${field}.txt`), { input: "id\n1\n2" });
    expect([code, err]).toEqual([0, expect.stringContaining("-o 'out/{{ id }}.txt'")]);
  });

  it("is named so without records too", async () => {
    await output("-t x --set stage=prod -o out/{{stage}}.txt");
    expect(tree()).toEqual({ "out/prod.txt": "x" });
  });

  it("holds JSON in its own layout", async () => {
    await output("t.json --count 1 -o {{index()}}.json", {
      files: { "t.json": "[\n  {{ index() }}\n]\n" },
    });
    expect(tree()["0.json"]).toBe("[\n  0\n]\n");
  });

  it("stays in its folder whatever the cell", async () => {
    await output(run("a/out/{{ id }}/x"), { input: "id\n../../up\n/abs\n..\nC:\\win\nCON" });
    expect(Object.keys(tree()).sort()).toEqual(
      ["C__win", "_", "_CON", "abs", "up"].map((it) => `a/out/${it}/x`),
    );
  });

  it.each([
    ["out/{{ id | raw }}.txt", "id\nok\n../up", "leads out"],
    ["kept/{{ id }}/x", "id\nok\nlink", "leads out"],
    ["{{ id }}/x", "id,b\n,1", "leads out"],
    ["out/{{ id }}.txt", "id,b\nok,1\n,2", "is empty"],
    ["out/{{ id }}.txt", "id\na\nb\na", "this one and <stdin>:2, row 2"],
    ["out/{{ id }}.txt", "id\na/b\na_b", "same file name"],
    ["out/{{ id }}.txt", "id,b\n1,2\n3,4,5", "Row 3"],
    ["out/{{ id }.txt", "id\n1", "--out:1:5"],
  ])("%s refuses %j and leaves nothing", async (pattern, input, message) => {
    write({ "kept/old": "" });
    symlinkSync("..", "kept/link");
    expect(await failure(1, run(pattern), { input })).toContain(message);
    expect([readdirSync("."), readdirSync("kept")]).toEqual([["kept"], ["link", "old"]]);
  });

  it("never replaces an input", async () => {
    expect(
      await failure(1, "-t x --each r.csv -o {{a}}", { files: { "r.csv": "a\nr.csv" } }),
    ).toContain("input");
  });

  it("leaves one output file as it was if a late row fails", async () => {
    const input = `a,b\n${"1,2\n".repeat(50_000)}3,4,5\n`;
    await failure(1, "-t {{a}} --each - -o out.txt", { input, files: { "out.txt": "old" } });
    expect([tree(), readdirSync(".")]).toEqual([{ "out.txt": "old" }, ["out.txt"]]);
  });
});

it("shows the progress of a long run on a terminal, and nowhere else", async () => {
  let now = 0;
  const clock = vi.spyOn(performance, "now").mockImplementation(() => (now += 600));
  const { err } = await infill("-t x --count 64 -o out", { terminal: true });
  await output("-t x --count 64 -o out");
  clock.mockRestore();
  expect(err).toContain("48 of 64 records");
  expect(err.endsWith("\r\x1b[K")).toBe(true);
});
