import type { Call } from "../args/call.js";

export type Format = "text" | "json" | "yaml";
export type Escape = "none" | "html" | "xml" | "json" | "shell" | "csv";

/** Endings that only say "this is a template", as in `config.json.tpl`. */
const TEMPLATE_SUFFIX = /\.(tpl|tmpl|template|in|dist|example)$/i;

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

/** The name of what a template makes. */
export function withoutSuffix(path: string): string {
  return path.replace(TEMPLATE_SUFFIX, "");
}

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
