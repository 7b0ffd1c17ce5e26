import { basename, dirname, join, relative, resolve } from "node:path";
import { suggest } from "@infill/core";
import { type Call, valuesOf } from "../../args/call.js";
import { COMMANDS } from "../../args/flags.js";
import { onFile } from "../../system/file-errors.js";
import { existsSync, readdirSync, realpathSync, statSync } from "../../system/fs.js";
import { Problem, wrongCall } from "../../system/problem.js";

/** A template's file. */
export interface Found {
  readonly path: string;
  /** Its path under --out-dir. */
  readonly relative: string;
  /** Set if it was not named, but lay in a folder or matched a glob. */
  readonly isSwept?: boolean;
}

const GLOB = /[*?[{]/;
const NEVER_ENTERED = [".git", "node_modules"];

/** The files that the operands stand for, each once. */
export async function findTemplates(call: Call): Promise<Found[]> {
  const found: Found[] = [];
  for (const operand of call.templates) {
    for (const file of await expand(operand, call)) found.push(file);
  }
  const { each, schema, "out-dir": outDir } = call.flags;
  const inputs = [
    ...valuesOf(call, "data"),
    ...valuesOf(call, "grammar"),
    ...valuesOf(call, "plugin"),
  ];
  const taken = new Set([...inputs, each ?? "-", schema || "-"].map(realPath));
  const seen = new Set<string>();
  const templates = found.filter(({ path, isSwept }) => {
    const real = realPath(path);
    if (isSwept && taken.has(real)) return false;
    // An earlier run's results are not templates, unless they are all that was asked for.
    if (isSwept && outDir && isInside(outDir, path) && !isInside(outDir, rootOf(path)))
      return false;
    const key = "write" in call.flags ? real : resolve(path);
    return !seen.has(key) && seen.add(key);
  });
  if (templates.length || !call.templates.length) return templates;
  throw wrongCall(`No templates in ${call.templates.join(", ")}`);

  function rootOf(path: string): string {
    return call.templates.map(baseOf).find((base) => isInside(base, path)) ?? path;
  }
}

/** Whether `path` is `folder` or lies under it. */
export function isInside(folder: string, path: string): boolean {
  return !/^(\.\.([\\/]|$)|[a-z]:[\\/])/i.test(relative(folder, path));
}

/** A path with its symbolic links followed, as far as it exists. */
export function realPath(path: string): string {
  const full = resolve(path);
  try {
    return realpathSync(full);
  } catch {
    return dirname(full) === full ? full : join(realPath(dirname(full)), basename(full));
  }
}

async function expand(operand: string, { command, flags }: Call): Promise<Found[]> {
  if (operand === "-") return [{ path: operand, relative: operand }];
  const stats = onFile(operand, () => statSync(operand, { throwIfNoEntry: false }));
  if (stats && !stats.isDirectory()) return [{ path: operand, relative: basename(operand) }];
  if (
    stats &&
    ["render", "convert"].includes(command) &&
    !("write" in flags || "out-dir" in flags)
  ) {
    throw wrongCall(`${operand} is a folder: add --out-dir DIR or --write`);
  }
  const paths = stats ? walk(operand, !("write" in flags)) : await match(operand);
  const base = baseOf(operand);
  return paths.sort().map((path) => ({ path, relative: relative(base, path), isSwept: true }));
}

/** The folder that a folder's or a glob's files are named from. */
export function baseOf(operand: string): string {
  return existsSync(operand) ? operand : dirname(`${operand.split(GLOB)[0]}x`);
}

/** A link may lead out of the folder, so it is followed only for reading. */
export function walk(folder: string, followsLinks: boolean): string[] {
  return onFile(folder, () => readdirSync(folder, { withFileTypes: true })).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (NEVER_ENTERED.includes(entry.name)) return [];
    if (entry.isDirectory()) return walk(path, followsLinks);
    const isLinked = followsLinks && existsSync(path) && statSync(path).isFile();
    return entry.isFile() || isLinked ? [path] : [];
  });
}

async function match(pattern: string): Promise<string[]> {
  if (pattern.includes("{{")) throw wrongCall(`No such file. For a template as text, use -t`);
  if (!GLOB.test(pattern)) {
    const suggestion = suggest(pattern, [...COMMANDS, "envsubst"]);
    throw new Problem("No such file", { code: "usage", file: pattern, suggestion });
  }
  const { globSync } = await import("tinyglobby");
  const base = baseOf(pattern);
  const paths = globSync(relative(base, pattern).replaceAll("\\", "/"), {
    cwd: base,
    ignore: NEVER_ENTERED.map((name) => `**/${name}/**`),
    expandDirectories: false,
    followSymbolicLinks: false,
  });
  if (!paths.length) throw new Problem("No file matches", { code: "usage", file: pattern });
  return paths.map((path) => join(base, path));
}
