import type { Call } from "../args/call.js";
import { withoutSuffix } from "../args/file-names.js";
import type { Source } from "../system/problem.js";

export type Format = "text" | "json" | "yaml";
/** What an engine can escape by itself. */
export type Escape = "none" | "page" | "html" | "xml" | "json" | "shell" | "csv";

export interface Kind {
  readonly format: Format;
  readonly escaping: Escape | "toml" | "env" | "declared xml";
}

const FORMATS: readonly [RegExp, Format][] = [
  [/\.json[c5]?$/i, "json"],
  [/\.ya?ml$/i, "yaml"],
];

const ESCAPES: readonly [RegExp, Kind["escaping"]][] = [
  [/\.html?$/i, "html"],
  [/\.(xml|svg|xhtml)$/i, "xml"],
  [/\.(csv|tsv)$/i, "csv"],
  [/\.(jsonl|ndjson)$/i, "json"],
  [/\.(sh|bash)$/i, "shell"],
  [/\.toml$/i, "toml"],
  [/\.env$|(^|[\\/])\.env\.[^\\/]*$/i, "env"],
];

/** What a file's name suggests. */
export function kindByName(path: string, chosen?: Format): Kind {
  const name = withoutSuffix(path);
  const format = chosen ?? FORMATS.find(([pattern]) => pattern.test(name))?.[1] ?? "text";
  const usual = format === "text" && ESCAPES.find(([pattern]) => pattern.test(name))?.[1];
  return { format, escaping: usual || "none" };
}

/** How a template is filled: as the flags say, else as its name or its first line suggests. */
export function kindOf({ name, text }: Source, { flags }: Call): Kind {
  const { format, escaping: named } = kindByName(name, flags.format as Format | undefined);
  const isXml = format === "text" && named === "none" && /^\s*<\?xml\s/.test(text);
  const escaping = (flags.escape as Kind["escaping"]) ?? (isXml ? "declared xml" : named);
  // Filling by structure already escapes for JSON, and twice would be wrong.
  return { format, escaping: format !== "text" && escaping === "json" ? "none" : escaping };
}
