import { Problem } from "../../system/problem.js";
import { loosely } from "./columns.js";
import { type Cells, CsvParser } from "./csv.js";

/** The start of a table is judged by this many rows. */
export const SAMPLE_ROWS = 60;

/** In order of trust: a tab is rarely in the text itself, and a comma often is. */
export const SEPARATORS = ["\t", ";", ",", "|"];

/** How a table is written. */
export interface Shape {
  readonly separator: string;
  /** The row number of the header. */
  readonly header: number;
  /** The line of a row just above it that could be the header as well, with a name left out. */
  readonly rival: number | undefined;
}

/**
 * Finds the separator and the header. The best evidence is a row that has the names which the
 * templates want; the next best is rows of equal width.
 */
export function sniff(
  start: string,
  separators: readonly string[],
  wanted: Iterable<string>,
): Shape {
  const names = new Set([...wanted].map(loosely).filter(Boolean));
  const matchesIn = ({ cells }: Cells): number =>
    new Set(cells.map(loosely).filter((name) => names.has(name))).size;

  const readings = separators.map((separator) => {
    const rows = sample(start, separator);
    const header = findHeader(rows, matchesIn);
    const width = header?.cells.length ?? 0;
    const below = rows.filter((row) => row.row >= (header?.row ?? 0) && filledIn(row));
    const equal = below.filter(({ cells }) => cells.length === width).length;
    const score = [header ? matchesIn(header) : 0, width > 1 ? equal : 0, width];
    // One column reads the same with any separator, but only the usual one shows a ragged row.
    score.push(Number(separator === ","));
    const above = rows.find(({ row }) => row + 1 === header?.row);
    const isRival = !score[0] && width === 2 && above?.cells.length === 2 && filledIn(above) === 1;
    return { separator, header: header?.row ?? 1, rival: isRival ? above.line : undefined, score };
  });
  return readings.reduce((best, next) => (isBetter(next.score, best.score) ? next : best));
}

function sample(text: string, separator: string): Cells[] {
  const rows: Cells[] = [];
  try {
    for (const row of new CsvParser("", separator).push(text, true)) {
      if (rows.push(row) === SAMPLE_ROWS) break;
    }
  } catch (error) {
    // The rows so far must do: the separator is wrong, or the sample ends inside a quote.
    if (!(error instanceof Problem)) throw error;
  }
  return rows;
}

/** Titles and notes above a header are narrower than it, or an empty row sets them apart. */
function findHeader(rows: readonly Cells[], matchesIn: (row: Cells) => number): Cells | undefined {
  let widest = 0;
  const candidates = rows.filter((row) => {
    const filled = filledIn(row);
    const isCandidate = filled > widest;
    widest = filled && Math.max(widest, filled);
    return isCandidate;
  });
  const score = (row: Cells): number[] =>
    matchesIn(row) ? [matchesIn(row), filledIn(row)] : [0, Number(!isLikeTitle(row))];
  return candidates.reduce<Cells | undefined>(
    (best, row) => (!best || isBetter(score(row), score(best)) ? row : best),
    undefined,
  );
}

/** One filled cell, unless it is a header beside an unnamed column of row numbers: `,name`. */
function isLikeTitle(row: Cells): boolean {
  return filledIn(row) < 2 && !(row.cells.length === 2 && !row.cells[0]?.trim());
}

function filledIn({ cells }: Cells): number {
  return cells.filter((cell) => cell.trim()).length;
}

function isBetter(score: readonly number[], rival: readonly number[]): boolean {
  const at = score.findIndex((value, i) => value !== rival[i]);
  return at >= 0 && (score[at] as number) > (rival[at] as number);
}
