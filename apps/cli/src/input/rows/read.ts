import type { Call } from "../../args/call.js";
import { wrongCall } from "../../system/problem.js";
import type { Data } from "../data/load.js";
import { nameOf, type Reader } from "../files/reader.js";
import { readJson } from "../formats/json.js";
import { SAMPLE_ROWS } from "./header.js";
import { readJsonLines, rowsOfList } from "./json.js";
import type { RowOptions, Rows } from "./row.js";
import { readTable } from "./table.js";

/** What the templates read: the first key of each path, and every key anywhere. */
export interface Wanted {
  readonly names: ReadonlySet<string>;
  readonly keys: ReadonlySet<string>;
}

const ZIP_START = Buffer.from("PK\x03\x04");

/** The records of --each, each laid over `base`. Tables and JSON Lines are streamed. */
export async function* readRows(
  { flags }: Call,
  reader: Reader,
  base: Data,
  { names, keys }: Wanted,
): Rows {
  const column = flags["group-by"];
  const options = {
    file: nameOf(flags.each as string),
    host: reader.host,
    base,
    wanted: column ? new Set([...names, column]) : names,
    fields: column ? keys : new Set<string>(),
    separator: separatorOf(flags.separator),
  };
  const rows = readFile(flags, reader, options);
  yield* column ? (await import("./group.js")).groupRows(rows, column, options) : rows;
}

async function* readFile(
  { each: path = "", sheet }: Call["flags"],
  reader: Reader,
  options: RowOptions,
): Rows {
  const chunks = reader.chunks(path);
  try {
    const { value: first = new Uint8Array() } = await chunks.next();
    const all = prepend(first, chunks);
    if (ZIP_START.equals(first.subarray(0, ZIP_START.length))) {
      const { readWorkbook } = await import("./workbook.js");
      const parts: Uint8Array[] = [];
      for await (const part of all) parts.push(part);
      yield* readWorkbook(Buffer.concat(parts), sheet, options);
    } else if (sheet === undefined) {
      yield* readText(path, withLineFeeds(reader.stream(path, all)), options);
    } else {
      throw wrongCall(`--sheet is for .xlsx workbooks, and ${options.file} is none`);
    }
  } finally {
    await chunks.return(undefined);
  }
}

async function* readText(
  path: string,
  pieces: AsyncIterableIterator<string>,
  options: RowOptions,
): Rows {
  const start = await take(pieces, SAMPLE_ROWS);
  const format = formatOf(path, start);
  if (format === "table") {
    yield* readTable(start, pieces, options);
  } else if (format === "lines") {
    yield* readJsonLines(prepend(start, pieces), options);
  } else {
    const text = start + (await take(pieces, Infinity));
    const source = { name: options.file, text };
    const list = /\.ya?ml$/i.test(path)
      ? (await import("../formats/yaml.js")).readYaml(source)
      : { data: readJson(source, /\.json5$/i.test(path)) };
    yield rowsOfList(list, options);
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

async function* prepend<Piece>(first: Piece, rest: AsyncIterable<Piece>): AsyncGenerator<Piece> {
  yield first;
  yield* rest;
}
