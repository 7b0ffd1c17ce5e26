import { execFile } from "node:child_process";
import { randomUUID } from "node:crypto";
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll, describe, expect, it, vi } from "vitest";
import { GALLERY } from "../src/gallery.js";
import { toCommand } from "../src/share/command.js";
import { toTypeScript } from "../src/share/typescript.js";
import { BLANK, CHOICES } from "../src/sketch.js";
import { outcomeOf } from "./outcome.js";

const folder = mkdtempSync(join(tmpdir(), "infill-copy-"));
afterAll(() => rmSync(folder, { recursive: true }));
symlinkSync(join(import.meta.dirname, "../node_modules"), join(folder, "node_modules"));

async function runTypeScript(code) {
  const file = join(folder, `${randomUUID()}.ts`);
  writeFileSync(file, code);
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  await import(/* @vite-ignore */ file);
  const printed = log.mock.calls.join("\n");
  log.mockRestore();
  return printed;
}

async function runCommand(command) {
  const script = `infill() { node "$BIN" "$@"; }\n${command}`;
  const env = {
    ...process.env,
    TMPDIR: folder,
    BIN: join(import.meta.dirname, "../../cli/dist/bin.js"),
  };
  return (await promisify(execFile)("sh", ["-c", script], { cwd: folder, env })).stdout;
}

const AWKWARD = "-'\"\\ `echo a` $(echo b) ${c} $& ! * \t é\u2028\nDATA\nGRAMMAR\n";
const awkward = {
  ...BLANK,
  template: `${AWKWARD}-[ text ]- -[ __proto__.a ]- -[ absent ]- -[ say() ]- -[ int(1, 1e9) ]- -[`,
  data: `{ "text": ${JSON.stringify(AWKWARD)}, "__proto__": { "a": 1.0 }, } // note`,
  grammar: JSON.stringify({ say: AWKWARD }),
  open: "-[",
  close: "]-",
  missing: "keep",
  invalid: "keep",
  seed: "-0 '1",
};
const including = {
  ...BLANK,
  template: '{{> "parts/a b" }} {{ ? }}',
  includes: { "parts/a b": `${AWKWARD}{{ a }}` },
  data: '{ "a": "<&>" }',
  escape: "entities",
  invalid: "keep",
};
const linking = {
  ...BLANK,
  template: '<a href="{{ a }}">',
  data: '{ "a": "javascript:1" }',
  escape: "html",
};
const person = { ...BLANK, seed: "1", template: "{{ faker.person.fullName() }} {{ now() }}" };

describe.each([
  ...GALLERY,
  { title: "awkward text", sketch: awkward },
  { title: "awkward includes", sketch: including },
  { title: "escaping by place", sketch: linking },
  { title: "Faker in another locale", sketch: { ...person, locale: "pt-BR" } },
])("$title", ({ sketch }) => {
  it("gives the same output as TypeScript and as a command", async () => {
    const { text, problems } = await outcomeOf(sketch);
    expect(problems).toEqual([]);
    expect(await runTypeScript(toTypeScript(sketch))).toBe(text);

    const printed = await runCommand(toCommand(sketch));
    if (sketch.format === "json") expect(JSON.parse(printed)).toEqual(JSON.parse(text));
    else expect(printed.replace(/\n$/, "")).toBe(text);
  });
});

it.each(CHOICES.locale)("loads the Faker that the library picks for %s", async (locale) => {
  const template = "{{ faker.person.fullName() }} {{ faker.location.streetAddress() }}";
  const sketch = { ...person, template, locale };
  expect(await runTypeScript(toTypeScript(sketch))).toBe((await outcomeOf(sketch)).text);
});

it("escapes control characters in TypeScript, and keeps them out of a terminal", async () => {
  const sketch = { ...BLANK, template: "\0\r\x03\x1b[201~\ud800" };
  expect(await runTypeScript(toTypeScript(sketch))).toBe(sketch.template);
  expect(() => toCommand(sketch)).toThrow("control characters");
});

it.each(["../a", "/a", "a/../../b", ".", ""])("writes no file for the include %j", (name) => {
  expect(() => toCommand({ ...BLANK, includes: { [name]: "" } })).toThrow("cannot make a file");
});

it.each([toTypeScript, toCommand])("writes no code around broken JSON: %o", (write) => {
  expect(() => write({ ...BLANK, data: "{" })).toThrow("Mend the JSON of the data");
});
