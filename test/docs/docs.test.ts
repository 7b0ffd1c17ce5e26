import { execFileSync, spawnSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { afterAll, describe, expect, it } from "vitest";
import { codeOf, examplesOf } from "./markdown.js";
import { toFunctionBody } from "./script.js";

const root = resolve(import.meta.dirname, "../..");
const pages = execFileSync("git", ["ls-files", "-co", "--exclude-standard", "*.md"], { cwd: root })
  .toString()
  .split("\n")
  .filter((page) => page && !page.includes("fixtures/") && existsSync(join(root, page)));

const scratch = mkdtempSync(join(tmpdir(), "infill-docs-"));
afterAll(() => rmSync(scratch, { recursive: true }));
mkdirSync(join(scratch, "bin"));
symlinkSync(join(root, "test/node_modules"), join(scratch, "node_modules"));
const launcher = `#!/bin/sh\nexec node "${root}/apps/cli/dist/bin.js" "$@"\n`;
writeFileSync(join(scratch, "bin/infill"), launcher, { mode: 0o755 });

const ALWAYS_IN_SCOPE = ["core", "filters", "grammar", "html", "logic", "preset"];

const load = (name) => import(/* @vite-ignore */ name);

/** Evaluates a JavaScript expression in which the exports of the page's package are in scope. */
async function evaluate(code, page) {
  const own = /^packages\/(\w+)\//.exec(page)?.[1];
  const names = [...ALWAYS_IN_SCOPE, ...(own && own !== "compat" ? [own] : [])];
  const scope = Object.assign({}, ...(await Promise.all(names.map((n) => load(`@infill/${n}`)))));
  return new Function(...Object.keys(scope), `return (${code})`)(...Object.values(scope));
}

async function checkRow({ row, note }, page) {
  const options = /^engine: (.*)/.exec(note)?.[1] ?? "{ plugins: standard() }";
  const engine = await evaluate(`createEngine(${options})`, page);
  const data = await evaluate(codeOf(row.Data) ?? "{}", page);
  const render = () => engine.render(codeOf(row.Template), data, { seed: 1 });
  const code = /^error `([\w-]+)`/.exec(row.Output)?.[1];
  if (code) expect(render).toThrow(expect.objectContaining({ code }));
  else expect(render()).toBe(row.Output === "" ? "" : codeOf(row.Output));
}

function checkConsole({ text }, cwd) {
  for (const part of `\n${text}`.split("\n$ ").slice(1)) {
    const [, command, shown] = /^((?:.*\\\n)*.*)\n?([\s\S]*)$/.exec(part);
    const env = { ...process.env, PATH: `${scratch}/bin:${process.env.PATH}` };
    const { stdout } = spawnSync("sh", ["-c", `exec 2>&1\n${command}`], { cwd, env });
    expect(stdout.toString().trimEnd(), command).toBe(shown.trimEnd());
  }
}

describe.each(pages)("%s", (page) => {
  const text = readFileSync(join(root, page), "utf8");
  const folder = mkdtempSync(join(scratch, "page-"));
  let script = "";

  it("links to files that exist", () => {
    const prose = text.replace(/^(`{3,})[\s\S]*?^\1$/gm, "").replace(/`.*?`/g, "");
    const targets = [...prose.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map((match) => match[1]);
    expect(targets.filter((to) => !existsSync(resolve(root, dirname(page), to)))).toEqual([]);
  });

  for (const example of examplesOf(text)) {
    const { kind, note, line } = example;
    if (note.startsWith("untested: ")) continue;
    if (kind === "row") {
      it(`line ${line}`, () => checkRow(example, page));
    } else if (kind === "console") {
      it(`line ${line}`, () => checkConsole(example, folder));
    } else if (kind === "ts" || kind === "tsx" || kind === "js") {
      const code = note === "continued" ? `${script}\n${example.text}` : example.text;
      script = code;
      it(`line ${line}`, () => new Function("load", "expect", toFunctionBody(code))(load, expect));
    } else if (kind === "file") {
      mkdirSync(dirname(join(folder, example.file)), { recursive: true });
      writeFileSync(join(folder, example.file), `${example.text}\n`);
    }
  }
});
