// Tells a table's header from the titles and notes above it.

import { warn } from "../../system/host.js";
import { loosely } from "./columns.js";
import type { Cells } from "./csv.js";
import type { RowOptions } from "./row.js";

/** The start of a table is judged by this many rows. */
export const SAMPLE_ROWS = 60;

export interface Header {
  readonly found: Cells | undefined;
  /** How many of the templates' names it has. */
  readonly matches: number;
  /** A row above it that could be the header as well. */
  readonly rival: Cells | undefined;
}

/** The best evidence is the names that the templates read. The next best is not to look like a title. */
export function findHeader(rows: readonly Cells[], { wanted, fields }: RowOptions): Header {
  const names = new Set([...wanted, ...fields].map(loosely).filter(Boolean));
  const matchesIn = ({ cells }: Cells): number =>
    new Set(cells.map(loosely).filter((name) => names.has(name))).size;

  // Titles and notes are narrower than the header, or an empty row sets them apart.
  let widest = 0;
  const candidates = rows.filter((row) => {
    const filled = filledIn(row);
    const isCandidate = filled > widest || (filled === widest && matchesIn(row) > 1);
    if (!isLabel(row)) widest = filled && Math.max(widest, filled);
    return isCandidate;
  });
  const standsAlone = (row: Cells): boolean => {
    const next = rows[rows.indexOf(row) + 1];
    return !next || !filledIn(next);
  };
  const score = (row: Cells): number[] =>
    matchesIn(row)
      ? [matchesIn(row), Number(!isLabel(row)), filledIn(row), Number(!standsAlone(row))]
      : [0, Number(!isLikeTitle(row) && !isLabel(row))];
  const found = candidates.reduce<Cells | undefined>(
    (best, row) => (!best || isBetter(score(row), score(best)) ? row : best),
    undefined,
  );
  if (!found) return { found, matches: 0, rival: undefined };

  const matches = matchesIn(found);
  const above = rows.slice(0, rows.indexOf(found));
  const rival = matches
    ? above.find((row) => matchesIn(row) && filledIn(row) > 1 && !isLabel(row) && !standsAlone(row))
    : above.slice(-1).find((row) => couldHead(row, found));
  return { found, matches, rival };
}

/** `skipped` is the number of lines before those that were searched. */
export function warnOfRival(
  { found, rival }: Header,
  { file, host }: RowOptions,
  skipped = 0,
): void {
  if (!found || !rival) return;
  warn(
    host,
    `${file}:${rival.line + skipped} is taken for a title, and line ${found.line + skipped} for the header`,
    "If it is the header, give each column a name. Of two tables, put each in a file of its own.",
  );
}

/** Whether a row that names nothing of the templates' may be the header of the one below it. */
function couldHead(row: Cells, below: Cells): boolean {
  const [, ...rest] = below.cells;
  if (row.cells.length === 2 && rest.length === 1) return filledIn(row) === 1 || isLabel(row);
  // `Name` above `Smith, John`.
  const isProse = rest.length > 0 && rest.every((cell) => cell[0] === " ");
  return row.cells.length === 1 && filledIn(row) === 1 && isProse;
}

/** One filled cell, unless it is a header beside an unnamed column of row numbers: `,name`. */
function isLikeTitle(row: Cells): boolean {
  return filledIn(row) < 2 && !(row.cells.length === 2 && !row.cells[0]?.trim());
}

/** Labels and their values, as in `Name:,Spring list,Date:,8 March`. */
function isLabel({ cells }: Cells): boolean {
  const filled = cells.map((cell) => cell.trim()).filter(Boolean);
  return (
    filled.length > 1 && filled.every((cell, index) => /[:：]$/.test(cell) === (index % 2 === 0))
  );
}

export function filledIn({ cells }: Cells): number {
  return cells.filter((cell) => cell.trim()).length;
}

/** Compares scores by their first figure that differs. */
export function isBetter(score: readonly number[], rival: readonly number[]): boolean {
  const at = score.findIndex((value, i) => value !== rival[i]);
  return at >= 0 && (score[at] as number) > (rival[at] as number);
}
