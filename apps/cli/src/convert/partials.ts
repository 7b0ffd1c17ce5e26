import { extname } from "node:path";
import { convert } from "@infill/convert";
import { InfillError } from "@infill/core";
import { findTemplate } from "@infill/logic/folders";
import { Usage } from "../fill/engine/usage.js";
import { includeFolders } from "../fill/includes.js";
import type { Session } from "../fill/session.js";
import { realPath } from "../input/files/find.js";
import type { Source } from "../system/problem.js";
import type { OldTemplate } from "./sources.js";

/** The other templates that an old one goes together with. */
export interface Partials {
  /** What it includes, directly or not, by the name in the tag. */
  readonly included: ReadonlyMap<string, Source>;
  /** The names that lead to no file. */
  readonly unfound: readonly string[];
  /** For the converter: those, and all that are converted with it, since a layout depends on its pages. */
  readonly sources: Readonly<Record<string, string>>;
}

/** Gives a way to find the partials of each of `templates`. */
export function partialFinder(
  templates: readonly OldTemplate[],
  { call, reader, usage }: Session,
): (template: OldTemplate) => Promise<Partials> {
  const shared = includeFolders(call);
  const files = new Map<string, Source>(templates.map((it) => [realPath(it.path || "-"), it]));
  const namesByText = new Map<string, Set<string>>();

  /** The converter has read the tags, in whichever way the old language spells them. */
  function namesIn(text: string, { from }: OldTemplate): Set<string> {
    const key = `${from} ${text}`;
    const names = namesByText.get(key) ?? new Set<string>();
    if (!namesByText.has(key)) {
      unlessRefused(() => new Usage(usage.syntax).add(convert(text, { from }).source, names));
    }
    namesByText.set(key, names);
    return names;
  }

  async function read(path: string): Promise<Source> {
    const source = files.get(realPath(path)) ?? (await reader.source(path));
    files.set(realPath(path), source);
    return source;
  }

  return async (template) => {
    const included = new Map<string, Source>();
    const unfound: string[] = [];
    const folders = [...template.folders, ...shared];
    // The set grows as it is gone through.
    const names = new Set(namesIn(template.text, template));
    for (const name of names) {
      const path = unlessRefused(() => findTemplate(name, folders, extname(template.path)));
      if (path === undefined) {
        unfound.push(name);
        continue;
      }
      const source = await read(path);
      included.set(name, source);
      for (const inner of namesIn(source.text, template)) names.add(inner);
    }
    const fellows = templates.filter(({ from, path }) => from === template.from && path);
    const sources = Object.fromEntries([
      ...fellows.map(({ relative, text }) => [withoutExtension(relative), text]),
      ...[...included].map(([name, { text }]) => [name, text]),
    ]);
    return { included, unfound, sources };
  };
}

function withoutExtension(path: string): string {
  return path.replaceAll("\\", "/").replace(/\.[^/.]+$/, "");
}

/** A source that does not parse is reported when it is converted, and a refused name as not found. */
function unlessRefused<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof InfillError) return undefined;
    throw error;
  }
}
