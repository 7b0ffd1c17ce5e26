import { statSync } from "node:fs";
import { type Encoding, UTF8 } from "../input/files/encoding.js";
import type { Found } from "../input/files/find.js";
import { encoderFor } from "./encode.js";
import type { Stage } from "./stage.js";

/** A template's file, whose encoding and mode a result takes. */
export interface Stored extends Found {
  readonly encoding: Encoding;
}

export interface TextFile {
  write(text: string): void;
  close(): void;
}

/** Gives a way to start files that are stored as the template is. A name can be started once. */
export async function startFile(
  stage: Pick<Stage, "open">,
  template: Stored | undefined,
): Promise<(path: string) => TextFile | undefined> {
  const { encoding = UTF8, path: model = "" } = template ?? {};
  const encode = await encoderFor(encoding, model);
  const mode = modeOf(model);
  return (path) => {
    const draft = stage.open(path, mode);
    if (encoding.mark) draft?.write(encoding.mark);
    return draft && { write: (text) => draft.write(encode(text)), close: draft.close };
  };
}

/** A new file is as private or as executable as its template, and its owner may write to it. */
export function modeOf(path: string): number | undefined {
  const stats = path && path !== "-" ? statSync(path, { throwIfNoEntry: false }) : undefined;
  return stats?.isFile() ? (stats.mode & 0o777) | 0o200 : undefined;
}
