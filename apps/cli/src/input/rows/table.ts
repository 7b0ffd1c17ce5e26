import { badData } from "../../system/problem.js";
import { type Cells, CsvParser } from "./csv.js";
import { fitter } from "./fit.js";
import { warnOfRival } from "./header.js";
import type { Row, RowOptions, Rows } from "./row.js";
import { rowMaker } from "./row-maker.js";
import { SEPARATORS, sniff } from "./sniff.js";

/** The rows of CSV or TSV, of which `start` is enough to tell the shape by. */
export async function* readTable(
  start: string,
  rest: AsyncIterable<string>,
  options: RowOptions,
): Rows {
  const { file } = options;
  const [hint = "", hinted] = /^"?sep=(.)"?[^\p{L}\p{N}\n]*\n/iu.exec(start) ?? [];
  const stated = options.separator ?? hinted;
  const text = start.slice(hint.length);
  const { separator, header } = sniff(text, stated ? [stated] : SEPARATORS, options);
  warnOfRival(header, options, hint ? 1 : 0);
  const first = header.found?.row ?? 1;
  const parser = new CsvParser(file, separator, hint ? 2 : 1);
  let toRow: ((cells: Cells) => Row) | undefined;

  function* rowsIn(piece: string, isLast: boolean): Generator<Row> {
    for (const found of parser.push(piece, isLast)) {
      if (found.row < first || found.cells.every((cell) => !cell.trim())) continue;
      if (toRow) yield toRow(found);
      else toRow = rowMaker(found, options, fitter(found, separator, options));
    }
  }

  yield rowsIn(text, false);
  for await (const piece of rest) yield rowsIn(piece, false);
  yield rowsIn("", true);
  if (!toRow) throw badData("There is no header: the file is empty", file, 1);
}
