// One pass of the compiler takes seconds, where bundling the types of each entry takes minutes.
import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import ts from "typescript";
import { root } from "../workspace.mjs";
import { compilerPaths, entries, specifier, write } from "./layout.mjs";

export function emitTypes() {
  const base = JSON.parse(readFileSync(join(root, "tsconfig.base.json"), "utf8")).compilerOptions;
  const program = ts.createProgram(
    entries.map(({ source }) => join(root, source)),
    {
      ...ts.convertCompilerOptionsFromJson(base, root).options,
      paths: compilerPaths,
      noEmit: false,
      declaration: true,
      emitDeclarationOnly: true,
    },
  );
  const { emitSkipped } = program.emit(undefined, writeDeclaration);
  if (emitSkipped) throw new Error("The types could not be emitted");

  for (const { subpath, source, built, required } of entries) {
    const file = `lib/${subpath}`;
    const hasDefault = /export default|as default\b/.test(readFileSync(join(root, source), "utf8"));
    const exported = hasDefault ? ["*", "{ default }"] : ["*"];
    const lines = exported.map((names) => `export ${names} from "${specifier(file, built)}.js";\n`);
    write(`${file}.d.ts`, lines.join(""));
    const target = `${specifier(file, required)}.cjs`;
    write(`${file}.d.cts`, `import entry = require("${target}");\nexport = entry;\n`);
  }
}

function writeDeclaration(path, text) {
  const file = relative(root, path)
    .replaceAll("\\", "/")
    .replace(/^packages\/(\w+)\/src\/(.*)\.d\.ts$/, "$1/dist/$2");
  const linked = text.replace(/(?<=from "|import\(")@infill\/([^"]+)/g, (_all, wanted) => {
    const { built } = entries.find(({ subpath }) => subpath === wanted);
    return `${specifier(file, built)}.js`;
  });
  write(`${file}.d.ts`, linked);
  write(`${file}.d.cts`, linked.replace(/(?<=(?:from "|import\(")\.[^"]*)\.js"/g, '.cjs"'));
}
