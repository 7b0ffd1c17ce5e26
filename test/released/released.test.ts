// What programs may rely on beyond the types. Each fixture was written by the release that it names.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createEngine } from "@infill/core";
import { renderObject, renderObjectAsync } from "@infill/objects";
import { standard } from "@infill/preset";
import { describe, expect, it } from "vitest";
import { root } from "../../scripts/workspace.mjs";

const engine = createEngine({ plugins: standard() });
const fixtures = join(import.meta.dirname, "fixtures");
const infill = (args) =>
  spawnSync(process.execPath, [join(root, "apps/cli/dist/bin.js"), ...args], { encoding: "utf8" });

describe.each(readdirSync(fixtures))("as in %s", (file) => {
  const { trees, seeded, flags, calls } = JSON.parse(readFileSync(join(fixtures, file), "utf8"));

  it.each(trees)("the tree of $source", ({ source, tokens }) => {
    expect(engine.compile(source).tokens).toEqual(tokens);
  });

  it.each(seeded)("seeded output %#", async ({ template, seed, output }) => {
    expect(renderObject(template, {}, { engine, seed })).toEqual(output);
    expect(await renderObjectAsync(template, {}, { engine, seed })).toEqual(output);
  });

  it("the command's flags", () => {
    const lines = infill(["--help"]).stdout.split("\n");
    for (const { flag, short = "", choices = [] } of flags) {
      const line = lines.find((text) => new RegExp(`^  (-\\w,|   ) ${flag}( |$)`).test(text));
      for (const word of [flag, short, ...choices]) expect(line).toContain(word);
    }
  });

  it.each(calls)("infill $args", ({ args, ...expected }) => {
    expect(infill(args)).toMatchObject(expected);
  });
});

it("a scope and a context have their members at run time", () => {
  const values = "engine data locale timeZone now state depth limits".split(" ");
  const methods = "render evaluate parts with recall remember read print charge reserve".split(" ");
  const lacking = (scope, own) => [
    ...values.filter((name) => scope[name] === undefined),
    ...[...methods, ...own].filter((name) => typeof scope[name] !== "function"),
  ];
  const probe = (_, context) => [context.token.raw, ...lacking(context, ["random", "call"])];
  const probing = createEngine({ plugins: [{ name: "probe", transformers: { probe } }] });
  const ofRoot = (scope) => lacking(scope, ["renderToken", "complete", "emit", "renew"]);

  expect(probing.compile("{{ probe() }}").evaluate({})).toEqual(["{{ probe() }}"]);
  expect(probing.run({}, {}, ofRoot)).toEqual([]);
});
