import { dirname } from "node:path";
import { type Dialect, dialectOf } from "@infill/convert";
import type { Call } from "../args/call.js";
import { isBinary } from "../fill/templates.js";
import { UTF8 } from "../input/files/encoding.js";
import { baseOf, type Found, findTemplates, isInside } from "../input/files/find.js";
import { nameOf, type Reader } from "../input/files/reader.js";
import type { Stored } from "../output/file.js";
import { badData, Problem, type Source, wrongCall } from "../system/problem.js";

/** A Handlebars or Liquid template. */
export interface OldTemplate extends Stored, Source {
  readonly from: Dialect;
  /** Where its partials are looked for, before --include. */
  readonly folders: readonly string[];
}

export interface OldTemplates {
  readonly templates: readonly OldTemplate[];
  /** Files in folders that are binary, or by their names in neither language. */
  readonly others: readonly Found[];
  readonly problems: readonly Problem[];
}

const NAME_THE_LANGUAGE = "add --from handlebars or --from liquid";

export async function loadOldTemplates(call: Call, reader: Reader): Promise<OldTemplates> {
  const { template: text } = call.flags;
  const stated = call.flags.from as Dialect | undefined;
  const templates: OldTemplate[] = [];
  const others: Found[] = [];
  const problems: Problem[] = [];
  const files: Found[] =
    text === undefined ? await findTemplates(call) : [{ path: "", relative: "" }];
  for (const file of files) {
    const { path, isSwept } = file;
    const name = nameOf(path) || "<template>";
    const from = stated ?? dialectOf(path);
    if (!from && !isSwept)
      throw wrongCall(`${name} does not tell its language: ${NAME_THE_LANGUAGE}`);
    try {
      const source =
        text === undefined ? from && (await read(file, reader)) : { name, text, encoding: UTF8 };
      if (from && source)
        templates.push({ ...file, ...source, from, folders: foldersOf(file, call) });
      else others.push(file);
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      problems.push(error);
    }
  }
  if (templates.length || problems.length) return { templates, others, problems };
  const advice = stated ? "" : `. If they have other extensions, ${NAME_THE_LANGUAGE}`;
  throw wrongCall(`No Handlebars or Liquid templates in ${call.templates.join(", ")}${advice}`);
}

async function read(
  { path, isSwept }: Found,
  reader: Reader,
): Promise<(Source & Pick<Stored, "encoding">) | undefined> {
  const bytes = await reader.bytes(path);
  if (!isBinary(bytes, reader)) return reader.decode(nameOf(path), bytes);
  if (isSwept) return undefined;
  throw badData("This is a binary file, not a template", nameOf(path));
}

function foldersOf({ path, isSwept }: Found, call: Call): string[] {
  if (!path || path === "-") return [];
  const roots = isSwept ? call.templates.map(baseOf).filter((base) => isInside(base, path)) : [];
  return [dirname(path), ...roots];
}
