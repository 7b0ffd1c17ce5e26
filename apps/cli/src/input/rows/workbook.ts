import type { Sheet } from "hucre/xlsx";
import { warn } from "../../system/host.js";
import { badData } from "../../system/problem.js";
import { valueOfCell } from "../workbook/cell.js";
import { openSheet } from "../workbook/open.js";
import type { Cells } from "./csv.js";
import { filledIn, findHeader, SAMPLE_ROWS, warnOfRival } from "./header.js";
import type { Row, RowOptions, Rows } from "./row.js";
import { rowMaker } from "./row-maker.js";

/** The rows of one sheet of an .xlsx file. */
export async function* readWorkbook(
  bytes: Uint8Array,
  name: string | undefined,
  options: RowOptions,
): Rows {
  const { file } = options;
  const sheet = await openSheet(bytes, file, name);
  const first = Math.max(
    sheet.rows.findIndex((row) => row.some((value) => value !== null)),
    0,
  );
  const sample = sheet.rows
    .slice(first, first + SAMPLE_ROWS)
    .map((_, at) => cellsAt(sheet, first + at, file));
  const header = findHeader(sample, options);
  if (!header.found) throw badData(`There is no header: the sheet "${sheet.name}" is empty`, file);
  warnOfRival(header, options);
  spreadMerged(sheet, header.found.row, file);
  yield rowsBelow(header.found, sheet, options);
}

function* rowsBelow(header: Cells, sheet: Sheet, options: RowOptions): Generator<Row> {
  const { file, host } = options;
  const toRow = rowMaker(header, options, ({ typed = [] }) => typed);
  let isWarned = false;
  for (let index = header.row; index < sheet.rows.length; index++) {
    if (sheet.rows[index]?.every((value) => value === null)) continue;
    const found = cellsAt(sheet, index, file);
    if (!filledIn(found)) continue;
    if (!isWarned && sheet.rowDefs?.get(index)?.hidden) {
      isWarned = true;
      warn(
        host,
        `${file}:${found.row} is hidden or filtered out, and is filled all the same`,
        "To leave such rows out, delete them.",
      );
    }
    yield toRow(found);
  }
}

function cellsAt({ rows, cells }: Sheet, index: number, file: string): Cells {
  const row = index + 1;
  const values = rows[index] ?? [];
  const shown: string[] = [];
  const typed = values.map((stored, column) => {
    const cell = cells?.get(`${index},${column}`);
    const value = valueOfCell(stored, cell);
    shown.push(`${value}`);
    const place = `The cell in row ${row}, column ${column + 1}`;
    const isError =
      cell?.type === "error" ||
      (cell?.formula !== undefined && /^#[A-Z/0_]+[!?]$|^#N\/A$/.test(`${value}`));
    if (isError) return badData(`${place} shows an error`, file, row);
    if (cell?.formula !== undefined && stored === null) {
      return badData(
        `${place} has a formula without a result. Open the workbook and save it`,
        file,
        row,
      );
    }
    return value;
  });
  return { cells: shown, typed, line: row, row };
}

/** Below the header, a cell that is merged over several rows belongs to each of them. */
function spreadMerged({ rows, cells, merges = [] }: Sheet, from: number, file: string): void {
  let room = rows.length * (rows[0]?.length ?? 0);
  for (const { startRow, endRow, startCol } of merges) {
    const value = startRow < from ? undefined : rows[startRow]?.[startCol];
    if (value === undefined) continue;
    const cell = cells?.get(`${startRow},${startCol}`);
    for (const [offset, row] of rows.slice(startRow + 1, endRow + 1).entries()) {
      if (room-- < 0) throw badData("The sheet has merged cells that overlap", file);
      // Rows that hold nothing else are only the height of the first.
      if (row.every((other) => other === null)) continue;
      row[startCol] = value;
      if (cell) cells?.set(`${startRow + 1 + offset},${startCol}`, cell);
    }
  }
}
