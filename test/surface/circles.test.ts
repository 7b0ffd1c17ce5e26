import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path/posix";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { root } from "../../scripts/workspace.mjs";

/** These show their flow in their folders, so not even a type may lead back. */
const LAYERED = ["packages/core", "apps/cli"];

const projects = ["packages", "apps"].flatMap((group) =>
  readdirSync(join(root, group)).map((name) => `${group}/${name}`),
);

/** Each import of one of a project's own files, as `{ from, to, isType }`. */
function importsOf(project) {
  const folder = join(root, project, "src");
  const files = readdirSync(folder, { recursive: true }).filter((file) => /\.tsx?$/.test(file));
  return files.flatMap((from) => {
    const text = readFileSync(join(folder, from), "utf8");
    const typeOnly = ts
      .createSourceFile(from, text, ts.ScriptTarget.Latest)
      .statements.filter((node) => node.isTypeOnly || node.importClause?.isTypeOnly);
    return ts.preProcessFile(text).importedFiles.flatMap(({ fileName, pos }) => {
      const stem = join(dirname(from), fileName).replace(/\.js$/, "");
      const to = files.find((file) => file.replace(/\.tsx?$/, "") === stem);
      const isType = typeOnly.some((node) => node.pos <= pos && pos < node.end);
      return fileName.startsWith(".") && to ? { from, to, isType } : [];
    });
  });
}

/** One circle among the edges, as `a → b → a`, if there is any. */
function findCircle(edges) {
  const done = new Set();
  const visit = (node, path) => {
    if (path.includes(node)) return [...path.slice(path.indexOf(node)), node].join(" → ");
    if (done.has(node)) return undefined;
    done.add(node);
    return follow(
      edges.filter(({ from }) => from === node).map(({ to }) => to),
      [...path, node],
    );
  };
  const follow = (nodes, path) => nodes.map((node) => visit(node, path)).find(Boolean);
  return follow(
    edges.map(({ from }) => from),
    [],
  );
}

const between = (edges, groupOf) =>
  edges
    .map(({ from, to }) => ({ from: groupOf(from), to: groupOf(to) }))
    .filter(({ from, to }) => from !== to);

it("finds a circle where there is one", () => {
  const edges = ["ab", "bc", "cd", "db"].map(([from, to]) => ({ from, to }));
  expect(findCircle(edges)).toBe("b → c → d → b");
});

describe.each(projects)("%s", (project) => {
  const imports = importsOf(project);

  it("has no circle of files at run time", () => {
    expect(findCircle(imports.filter(({ isType }) => !isType))).toBeUndefined();
  });

  // The core's contracts name each other, as an engine and its templates do.
  it.skipIf(project === "packages/core")("has no circle of files through types", () => {
    expect(findCircle(imports)).toBeUndefined();
  });

  it.runIf(LAYERED.includes(project))("has no circle of folders, types included", () => {
    expect(findCircle(between(imports, dirname))).toBeUndefined();
    expect(findCircle(between(imports, (file) => dirname(file).split("/")[0]))).toBeUndefined();
  });
});
