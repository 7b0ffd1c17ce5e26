import { InfillError, type Templates } from "@infill/core";
import { inTemplate, type Problem, type Source } from "../../system/problem.js";

/** The files that one template includes. They are read beforehand, since reading may have to wait. */
export class Includes implements Templates {
  /** By the name in the tag: the file, or why it is refused. */
  readonly found = new Map<string, Source | InfillError>();

  get sources(): Source[] {
    return [...this.found.values()].filter((it): it is Source => !(it instanceof InfillError));
  }

  get(name: string): { source: string; name: string } | undefined {
    const file = this.found.get(name);
    if (file instanceof InfillError) throw file;
    return file && { source: file.text, name: file.name };
  }

  /** The file that the library calls so. An object template puts the path to its string first. */
  named(template: string | undefined): Source | undefined {
    return this.sources.find(({ name }) => name === template?.split(" > ").at(-1));
  }

  /** The problem, if the error is in one of these files. */
  place(error: InfillError): Problem | undefined {
    const { template, start = 0, end = 0, line } = error;
    const source = this.named(template);
    return source && line ? inTemplate(source, { start, end }, error) : undefined;
  }
}
