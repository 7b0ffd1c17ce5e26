import { dirname } from "node:path";
import { InfillError } from "@infill/core";
import { type Call, valuesOf } from "../args/call.js";
import { realPath } from "../input/files/find.js";
import type { Reader } from "../input/files/reader.js";
import { statSync } from "../system/fs.js";
import { wrongCall } from "../system/problem.js";
import type { Usage } from "./engine/usage.js";
import type { Template } from "./templates.js";

/** The folders of --include, checked. */
export function includeFolders(call: Call): string[] {
  const folders = valuesOf(call, "include");
  const stray = folders.find((path) => !statSync(path, { throwIfNoEntry: false })?.isDirectory());
  if (stray !== undefined) throw wrongCall(`--include takes a folder, and ${stray} is none`);
  return folders;
}

/**
 * Reads all that a template includes, from its own folder or else from `shared`, and adds it to
 * `usage`. `names` are those that the template itself includes.
 */
export async function loadIncludes(
  { path, includes }: Template,
  names: Set<string>,
  shared: readonly string[],
  reader: Reader,
  usage: Usage,
): Promise<void> {
  const { findTemplate } = await import("@infill/logic/folders");
  const folders = path && path !== "-" ? [dirname(path), ...shared] : shared;
  // The set grows as it is gone through.
  for (const name of names) {
    try {
      const found = findTemplate(name, folders, /\.[^.\\/]+$/.exec(path)?.[0]);
      if (found === undefined) continue;
      const source = await reader.source(found);
      includes.found.set(name, source);
      usage.add(source.text, names);
    } catch (error) {
      if (!(error instanceof InfillError)) throw error;
      includes.found.set(name, error);
    }
  }
}

/** A file in a folder that another one includes is a part of that, and no template by itself. */
export function withoutParts(templates: readonly Template[]): Template[] {
  const parts = new Set(
    templates.flatMap(({ path, includes }) =>
      includes.sources.map(({ name }) => realPath(name)).filter((part) => part !== realPath(path)),
    ),
  );
  const rest = templates.filter(
    ({ path, isSwept }) => !(isSwept && parts.size && parts.has(realPath(path))),
  );
  // Files that all include each other still deserve their error.
  return rest.length ? rest : [...templates];
}
