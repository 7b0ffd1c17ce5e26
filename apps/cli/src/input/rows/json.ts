import { isPlainObject } from "@infill/core";
import { badData, Problem } from "../../system/problem.js";
import { readPath } from "../data/load.js";
import { merge } from "../data/merge.js";
import type { Parsed } from "../formats/doubt.js";
import { readJson } from "../formats/json.js";
import type { Row, RowOptions, Rows } from "./row.js";

/** The rows of JSON Lines. A value may also be spread over lines, as `jq` prints it. */
export async function* readJsonLines(pieces: AsyncIterable<string>, options: RowOptions): Rows {
  const { file } = options;
  let rest = "";
  let line = 0;
  let row = 0;
  let open: string[] = [];

  function parse(): Row {
    const first = line - open.length + 1;
    const text = open.join("\n");
    open = [];
    try {
      return toRow(readJson({ name: file, text }), `${file}:${first}, row ${++row}`, options);
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      throw error.with({ line: first + (error.details.line ?? 1) - 1 });
    }
  }

  function* rowsIn(piece: string): Generator<Row> {
    const lines = (rest + piece).split("\n");
    rest = lines.pop() as string;
    for (const written of lines) {
      // Files that were joined bring their byte-order marks along.
      const text = written[0] === "\ufeff" ? written.slice(1) : written;
      line++;
      if (!open.length && /^\s*(\/\/|$)/.test(text)) continue;
      open.push(text);
      const goesOn = open.length === 1 ? /^[{[]\s*$/.test(text) : !/^[^\s"]/.test(text);
      if (!goesOn) yield parse();
    }
  }

  for await (const piece of pieces) yield rowsIn(piece);
  yield rowsIn("\n");
  if (open.length) yield [parse()];
  if (!row) throw badData("There are no rows: the file is empty", file, 1);
}

/** The rows of a list that has been read whole. */
export function* rowsOfList({ data: list, doubts }: Parsed, options: RowOptions): Generator<Row> {
  if (!Array.isArray(list)) throw badData("Expected a list of rows", options.file, 1);
  for (const [index, item] of list.entries()) {
    yield toRow(item, `${options.file}, row ${index + 1}`, options, readPath(doubts, [index]));
  }
}

function toRow(item: unknown, place: string, { file, base }: RowOptions, doubts?: unknown): Row {
  const doubtsAt: Row["doubtsAt"] = (path) =>
    readPath(item, path) === undefined ? base.doubtsAt?.(path) : readPath(doubts, path);
  return {
    own: () => item,
    doubtsAt: doubts || base.doubtsAt ? doubtsAt : undefined,
    values: isPlainObject(item) ? merge(base.values, item, file) : item,
    isUntyped: (path) => readPath(item, path) === undefined && base.isUntyped(path),
    describe: ([name]) => {
      const isOwn = name !== undefined && readPath(item, [name]) !== undefined;
      return isOwn ? `${place}, field "${name}"` : place;
    },
  };
}
