export const DATA_FILE = /\.(json[c5]?|ya?ml|toml|env)$|(^|[\\/])\.env\.[^\\/]*$/i;

/** Endings that only say "this is a template", as in `config.json.tpl`. */
const TEMPLATE_SUFFIX = /\.(tpl|tmpl|template|in|dist|example)$/i;

/** The name of what a template makes. */
export function withoutSuffix(path: string): string {
  return path.replace(TEMPLATE_SUFFIX, "");
}
