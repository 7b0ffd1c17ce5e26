import { basename } from "node:path";
import { type Source, wrongCall } from "../../system/problem.js";
import type { Parsed } from "./doubt.js";
import { readJson } from "./json.js";

type Format = "json" | "json5" | "yaml" | "toml" | "env";

/** The value of a data file. `isText` is set for a format that has no other type. */
export async function parseData(source: Source): Promise<Parsed & { isText: boolean }> {
  const format = formatByName(source.name) ?? formatByContent(source.text);
  if (format === "yaml") return { ...(await import("./yaml.js")).readYaml(source), isText: false };
  return { data: await parse(source, format), isText: format === "env" };
}

async function parse(source: Source, format: Exclude<Format, "yaml">): Promise<unknown> {
  if (format === "toml") return (await import("./toml.js")).readToml(source);
  if (format === "env") return (await import("./dotenv.js")).readDotenv(source);
  return readJson(source, format === "json5");
}

function formatByName(path: string): Format | undefined {
  const name = basename(path).toLowerCase();
  if (/\.(csv|tsv|xlsx|jsonl|ndjson)$/.test(name))
    throw wrongCall(`${path} holds rows: use --each`);
  if (/\.jsonc?$/.test(name)) return "json";
  if (name.endsWith(".json5")) return "json5";
  if (/\.ya?ml$/.test(name)) return "yaml";
  if (name.endsWith(".toml")) return "toml";
  return /\.env(\.|$)/.test(name) ? "env" : undefined;
}

/** Goes by the first line that is not a comment. */
function formatByContent(text: string): Format {
  const first = /^[^\S\r\n]*([^\s#].*)/m.exec(text)?.[1] ?? "";
  if (/^\[\[?[a-z_][^\]]*\]\]?\s*(#|$)/i.test(first)) return "toml";
  if (/^([{[]|\/[/*])/.test(first) || !text.trim()) return "json5";
  if (/^(export\s+)?[\w.-]+=/.test(first)) return "env";
  return /^[\w."-]+\s+=/.test(first) ? "toml" : "yaml";
}
