import type { Call } from "../args/call.js";
import { withoutSuffix } from "../args/file-names.js";

export type Format = "text" | "json" | "yaml";
export type Escape = "none" | "html" | "xml" | "json" | "shell" | "csv";

const FORMATS: readonly [RegExp, Format][] = [
  [/\.json[c5]?$/i, "json"],
  [/\.ya?ml$/i, "yaml"],
];

const ESCAPES: readonly [RegExp, Escape][] = [
  [/\.html?$/i, "html"],
  [/\.(xml|svg|xhtml)$/i, "xml"],
  [/\.(csv|tsv)$/i, "csv"],
  [/\.(jsonl|ndjson)$/i, "json"],
  [/\.(sh|bash)$/i, "shell"],
];

/** How a template is filled: as the flags say, else as its name suggests. */
export function kindOf(path: string, { flags }: Call): { format: Format; escaping: Escape } {
  const name = withoutSuffix(path);
  const named = FORMATS.find(([pattern]) => pattern.test(name))?.[1];
  const format = (flags.format as Format | undefined) ?? named ?? "text";
  const usual =
    format === "text" ? ESCAPES.find(([pattern]) => pattern.test(name))?.[1] : undefined;
  const escaping = (flags.escape as Escape | undefined) ?? usual ?? "none";
  // Filling by structure already escapes for JSON, and twice would be wrong.
  return { format, escaping: format !== "text" && escaping === "json" ? "none" : escaping };
}
