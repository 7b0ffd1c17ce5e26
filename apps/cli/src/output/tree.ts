import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Found } from "../input/files/find.js";
import { type Problem, wrongCall } from "../system/problem.js";
import { modeOf, type Stored, startFile } from "./file.js";
import { staged } from "./stage.js";

export interface Result<Template extends Stored = Stored> {
  readonly template: Template;
  readonly text: string;
}

/** Writes each result over its template, or under `folder`, where the other files are copied too. */
export function writeTree(
  results: readonly Result[],
  others: readonly Found[],
  folder: string | undefined,
): Promise<void> {
  const targetOf = ({ path, relative }: Found): string => (folder ? join(folder, relative) : path);
  const clash = (file: Found): Problem =>
    wrongCall(`Two files would be written to ${targetOf(file)}: name their common folder instead`);

  return staged(async (stage) => {
    for (const { template, text } of results) {
      const file = (await startFile(stage, template))(targetOf(template));
      if (!file) throw clash(template);
      file.write(text);
      file.close();
    }
    for (const other of folder ? others : []) {
      const copy = stage.open(targetOf(other), modeOf(other.path));
      if (!copy) throw clash(other);
      copy.write(readFileSync(other.path));
      copy.close();
    }
  });
}
