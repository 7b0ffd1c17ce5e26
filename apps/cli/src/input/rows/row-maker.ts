import { warn } from "../../system/host.js";
import { badData, Problem } from "../../system/problem.js";
import { columnsOf, loosely, tidy } from "./columns.js";
import type { Cells } from "./csv.js";
import type { Row, RowOptions } from "./row.js";

/** Gives a function that turns the cells under a header into a record's data. */
export function rowMaker(
  header: Cells,
  options: RowOptions,
  cellsOf: (row: Cells) => readonly unknown[],
): (row: Cells) => Row {
  const { file, base, wanted, fields } = options;
  const names = header.cells.map(tidy);
  const columns = columnsOf(header, options);
  const entries = [...columns];
  const blank = { ...(base.values as object), ...Object.fromEntries(entries) };
  // The whole row, as in `{{ $ | json }}`, has each column once. Hiding is slow, so only then.
  const aliases = entries.filter(([name, index]) => names[index] !== name).map(([name]) => name);
  const hidden = wanted.has("$") ? aliases : [];
  const isRead = (name: string): boolean => wanted.has(name) || fields.has(name) || wanted.has("$");
  const { doubtsAt: inBase } = base;
  const doubtsAt: Row["doubtsAt"] =
    inBase && ((path) => (columns.has(`${path[0]}`) ? undefined : inBase(path)));
  const refuseHeader = headerGuard(header, options);

  return (found) => {
    refuseHeader(found);
    const { line, row, typed } = found;
    const cells = cellsOf(found);

    function fill(values: Record<string, unknown>, unlisted: readonly string[]): object {
      for (const [name, index] of entries) {
        const cell = cells[index] ?? "";
        const isBroken = typed && cell instanceof Problem;
        if (isBroken && isRead(name)) throw cell;
        values[name] = isBroken ? found.cells[index] : cell;
      }
      for (const name of unlisted) Object.defineProperty(values, name, { enumerable: false });
      return values;
    }

    return {
      values: fill({ ...blank }, hidden),
      own: () => fill(Object.fromEntries(entries), aliases),
      isUntyped: (path) => columns.has(`${path[0]}`) || base.isUntyped(path),
      doubtsAt,
      describe(read) {
        const used = read.flatMap((name) => names[columns.get(name) ?? -1] ?? []);
        const where = [...new Set(used)].map((name) => `, column "${name}"`).join("");
        return `${file}:${line}, row ${row}${where}`;
      },
    };
  };
}

/** Refuses the header of a second table, also in another case or order, as when exports are joined. */
function headerGuard(header: Cells, { file, host }: RowOptions): (row: Cells) => void {
  const simplify = (cell: string): string => cell.trim().toLowerCase();
  const written = new Set(header.cells.map(simplify).filter(Boolean));
  const alike = new Set(header.cells.map(loosely).filter(Boolean));
  const isName = (cell: string): boolean => alike.has(loosely(cell));
  const first = header.cells.findIndex((cell) => cell.trim());
  let isWarned = false;

  return ({ cells, line, row, isMarked }) => {
    // A file that lacks its last line break ends where the mark of the next one stands.
    const glued = cells.find((cell) => cell.includes("\ufeff", 1));
    if (glued?.split("\ufeff").slice(1).some(isName) || (isMarked && cells.some(isName))) {
      throw badData(`Row ${row} repeats the header: another file was joined on here`, file, line);
    }
    if (!written.has(simplify(cells[first] ?? ""))) return;
    const repeats = new Set(cells.map(simplify).filter((cell) => written.has(cell))).size;
    const filled = cells.filter((cell) => cell.trim()).length;
    if (repeats > 1 && (repeats === written.size || filled === repeats)) {
      throw badData(`Row ${row} repeats the header`, file, line);
    }
    if (written.size > 1 || isWarned) return;
    isWarned = true;
    warn(
      host,
      `${file}:${line} is the same as the header, and is taken for a row`,
      "If files were joined, remove it.",
    );
  };
}
