import { relative } from "node:path";
import { isPlainObject } from "@infill/core";
import { walk } from "../input/files/find.js";
import type { Reader } from "../input/files/reader.js";
import { parseData } from "../input/formats/choose.js";
import { statSync } from "../system/fs.js";
import { badData, Problem, wrongCall } from "../system/problem.js";
import { KeyPlaces } from "./key-places.js";
import { nameParts } from "./names.js";

/** The messages of one locale, or one namespace of them. */
export interface LocaleFile {
  readonly path: string;
  readonly locale: string;
  /** What its path says besides the locale: `common` in `en/common.json`. */
  readonly namespace: string;
  readonly messages: Record<string, unknown>;
  readonly places: KeyPlaces;
}

const LOCALE_FILE = /\.(json[c5]?|arb|ya?ml)$/i;

/** Reads a folder's locale files, going on past one that is broken. */
export async function loadLocaleFiles(
  folder: string,
  reader: Reader,
): Promise<{ files: LocaleFile[]; problems: Problem[] }> {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw wrongCall(`--catalog takes a folder, and ${folder} is none`);
  }
  const files: LocaleFile[] = [];
  const problems: Problem[] = [];
  for (const path of walk(folder, true).sort()) {
    if (!LOCALE_FILE.test(path)) continue;
    const parts = nameParts(relative(folder, path).replace(LOCALE_FILE, ""));
    if (!parts) {
      problems.push(
        badData("Its name tells no locale, so it is not checked", path).with({ isWarning: true }),
      );
      continue;
    }
    try {
      files.push(await load(path, parts, reader));
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      problems.push(error);
    }
  }
  if (files.length || problems.some(({ details }) => !details.isWarning))
    return { files, problems };
  throw wrongCall(
    `No locale files in ${folder}: name them like en.json, en/common.json or app_en.arb`,
  );
}

async function load(
  path: string,
  parts: Pick<LocaleFile, "locale" | "namespace">,
  reader: Reader,
): Promise<LocaleFile> {
  const source = await reader.source(path);
  const { data } = await parseData(source);
  if (!isPlainObject(data)) throw badData("Expected keys and messages", path, 1);
  // Rails and its kin put the locale above all keys.
  const [top = "", another] = Object.keys(data);
  const inner = another === undefined && nameParts(top)?.locale === parts.locale && data[top];
  const isWrapped = isPlainObject(inner);
  const places = await KeyPlaces.of(source, isWrapped);
  return { path, ...parts, messages: isWrapped ? inner : data, places };
}
