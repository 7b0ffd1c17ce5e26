import { warn } from "../../system/host.js";
import { badData } from "../../system/problem.js";
import { columnsOf, tidy } from "./columns.js";
import { type Cells, CsvParser } from "./csv.js";
import type { Row, RowOptions, Rows } from "./row.js";
import { SEPARATORS, sniff } from "./sniff.js";

/** The rows of CSV or TSV, of which `start` is enough to tell the shape by. */
export async function* readTable(
  start: string,
  rest: AsyncIterable<string>,
  options: RowOptions,
): Rows {
  const { file, wanted } = options;
  const [hint = "", hinted] = /^"?sep=(.)"?[^\p{L}\p{N}\n]*\n/iu.exec(start) ?? [];
  const stated = options.separator ?? hinted;
  const text = start.slice(hint.length);
  const shape = sniff(text, stated ? [stated] : SEPARATORS, wanted);
  if (shape.rival) {
    const place = `${file}:${shape.rival + (hint ? 1 : 0)}`;
    warn(
      options.host,
      `${place} is taken for a title, and the next row for the header`,
      "If it is the header, give each column a name.",
    );
  }
  const parser = new CsvParser(file, shape.separator, hint ? 2 : 1);
  let toRow: ((cells: Cells) => Row) | undefined;

  function* rowsIn(piece: string, isLast: boolean): Generator<Row> {
    for (const found of parser.push(piece, isLast)) {
      if (found.row < shape.header || found.cells.every((cell) => !cell.trim())) continue;
      if (toRow) yield toRow(found);
      else toRow = rowMaker(found, options);
    }
  }

  yield rowsIn(text, false);
  for await (const piece of rest) yield rowsIn(piece, false);
  yield rowsIn("", true);
  if (!toRow) throw badData("There is no header: the file is empty", file, 1);
}

function rowMaker(header: Cells, { file, base, wanted }: RowOptions): (cells: Cells) => Row {
  const names = header.cells.map(tidy);
  const columns = columnsOf(header, wanted, file);
  const fields = [...columns];
  const blank = { ...(base.values as object), ...Object.fromEntries(fields) };
  // The whole row, as in `{{ $ | json }}`, has each column once. Hiding is slow, so only then.
  const aliases = fields.filter(([name, index]) => names[index] !== name).map(([name]) => name);
  const hidden = wanted.has("$") ? aliases : [];
  // Columns without a name at the end come of trailing separators, which rows may lack.
  const least = names.findLastIndex(Boolean) + 1;
  const isPadded =
    names.length > 1 && header.cells.slice(1, least).every((cell) => cell[0] === " ");
  const isUntyped: Row["isUntyped"] = (path) => columns.has(`${path[0]}`) || base.isUntyped(path);

  return ({ cells: written, line, row }) => {
    if (written.length < least || written.length > names.length) {
      const count = `${written.length} ${written.length === 1 ? "cell" : "cells"}`;
      const reason = `Row ${row} has ${count}, but the header on line ${header.line} has ${least}`;
      throw badData(reason, file, line);
    }
    if (least > 1 && written.every((cell, index) => cell === header.cells[index])) {
      throw badData(`Row ${row} repeats the header`, file, line);
    }
    const cells = isPadded ? written.map((cell) => cell.trim()) : written;
    const values: Record<string, unknown> = { ...blank };
    for (const [name, index] of fields) values[name] = cells[index];
    for (const name of hidden) Object.defineProperty(values, name, { enumerable: false });

    const describe = (read: readonly string[]): string => {
      const used = read.flatMap((name) => names[columns.get(name) ?? -1] ?? []);
      const where = [...new Set(used)].map((name) => `, column "${name}"`).join("");
      return `${file}:${line}, row ${row}${where}`;
    };
    return { values, isUntyped, describe };
  };
}
