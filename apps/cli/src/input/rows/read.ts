import type { Call } from "../../args/call.js";
import { wrongCall } from "../../system/problem.js";
import type { Data } from "../data/load.js";
import { nameOf, type Reader } from "../files/reader.js";
import { readJson } from "../formats/json.js";
import { readJsonLines, rowsOfList } from "./json.js";
import type { Rows } from "./row.js";
import { SAMPLE_ROWS } from "./sniff.js";
import { readTable } from "./table.js";

/** The rows of --each, each laid over `base`. Tables and JSON Lines are streamed. */
export async function* readRows(
  { flags }: Call,
  reader: Reader,
  base: Data,
  wanted: ReadonlySet<string>,
): Rows {
  const path = flags.each as string;
  const file = nameOf(path);
  const options = {
    file,
    host: reader.host,
    base,
    wanted,
    separator: separatorOf(flags.separator),
  };
  const pieces = withLineFeeds(reader.stream(path));
  try {
    const start = await take(pieces, SAMPLE_ROWS);
    const format = formatOf(path, start);
    if (format === "table") {
      yield* readTable(start, pieces, options);
    } else if (format === "lines") {
      yield* readJsonLines(prepend(start, pieces), options);
    } else {
      const text = start + (await take(pieces, Infinity));
      const source = { name: file, text };
      const list = /\.ya?ml$/i.test(path)
        ? (await import("../formats/yaml.js")).readYaml(source)
        : readJson(source, /\.json5$/i.test(path));
      yield rowsOfList(list, options);
    }
  } finally {
    await pieces.return(undefined);
  }
}

function formatOf(path: string, start: string): "table" | "lines" | "list" {
  if (/\.(csv|tsv|tab)$/i.test(path)) return "table";
  if (/\.ya?ml$/i.test(path)) return "list";
  const isJson =
    /\.(json[cl5]?|ndjson)$/i.test(path) || /^\s*(\{\s*["}]|\[\s*[{["\]\d])/.test(start);
  if (!isJson) return "table";
  const isLines = /\.(jsonl|ndjson)$/i.test(path);
  const first = /^[^\S\n]*(?!\/\/)\S.*/m.exec(start)?.[0].trim() ?? "";
  if (first.startsWith("[")) return /\]\s*\n\[/.test(start) ? "lines" : "list";
  return isLines || /^\{.*\}$/.test(first) || /\n\}\s*\n\{/.test(start) ? "lines" : "list";
}

function separatorOf(written: string | undefined): string | undefined {
  const separator = written === "tab" || written === "\\t" ? "\t" : written;
  if (separator === undefined || /^[^"\r\n]$/.test(separator)) return separator;
  throw wrongCall("--separator takes one character, or the word tab");
}

/** Reads on until there are so many lines. */
async function take(pieces: AsyncIterator<string>, lines: number): Promise<string> {
  let text = "";
  for (let found = 0; found < lines; ) {
    const { done, value } = await pieces.next();
    if (done) break;
    text += value;
    found += value.split("\n").length - 1;
  }
  return text;
}

async function* withLineFeeds(pieces: AsyncIterable<string>): AsyncGenerator<string> {
  let endedInReturn = false;
  for await (const piece of pieces) {
    if (!piece) continue;
    yield piece.slice(endedInReturn && piece[0] === "\n" ? 1 : 0).replace(/\r\n?/g, "\n");
    endedInReturn = piece.endsWith("\r");
  }
}

async function* prepend(first: string, rest: AsyncIterable<string>): AsyncGenerator<string> {
  yield first;
  yield* rest;
}
