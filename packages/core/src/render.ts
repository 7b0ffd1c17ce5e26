import { cached } from "./cache.js";
import { fillText } from "./fill.js";
import { Frame } from "./frame.js";
import type { Arguments } from "./infer.js";
import { defaultConfig } from "./options.js";
import { compileProgram, type Program } from "./program.js";
import { Run } from "./run.js";
import { scan } from "./scan.js";

let programOf: ((source: string) => Program) | undefined;

/** Fills a template with the default settings and no plugins. */
export function render<Source extends string, Data>(
  source: Source,
  ...rest: Arguments<Source, Data>
): string;
// It does without an engine, so that a bundle which needs only this stays small.
export function render(source: string, data?: unknown): string {
  if (!programOf) {
    const config = defaultConfig({
      name: "native",
      parse: (text, options) => scan(text, [["{{", "}}"]], options),
    });
    programOf = cached((text) => compileProgram(text, config));
  }
  const program = programOf(source);
  return fillText(program, new Frame(new Run(program.config, data, undefined, false)));
}
