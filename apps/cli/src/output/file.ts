import { statSync } from "node:fs";
import type { Template } from "../fill/templates.js";
import { UTF8 } from "../input/files/encoding.js";
import { encoderFor } from "./encode.js";
import type { Stage } from "./stage.js";

export interface TextFile {
  write(text: string): void;
  close(): void;
}

/** Gives a way to start files that are stored as the template is. A name can be started once. */
export async function startFile(
  stage: Pick<Stage, "open">,
  template: Template | undefined,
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
