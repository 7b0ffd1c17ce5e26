import { Problem } from "../../system/problem.js";
import { type Cells, CsvParser } from "./csv.js";
import { filledIn, findHeader, type Header, isBetter, SAMPLE_ROWS } from "./header.js";
import type { RowOptions } from "./row.js";

/** In order of trust: a tab is rarely in the text itself, and a comma often is. */
export const SEPARATORS = ["\t", ";", ",", "|"];

/**
 * Finds the separator and the header. The best evidence is a row that has the names which the
 * templates want; the next best is rows of equal width.
 */
export function sniff(
  start: string,
  separators: readonly string[],
  options: RowOptions,
): { separator: string; header: Header } {
  const readings = separators.map((separator) => {
    const rows = sample(start, separator);
    const header = findHeader(rows, options);
    const width = header.found?.cells.length ?? 0;
    const below = rows.filter((row) => row.row >= (header.found?.row ?? 0) && filledIn(row));
    const equal = below.filter(({ cells }) => cells.length === width).length;
    const score = [header.matches, width > 1 ? equal : 0, width];
    // One column reads the same with any separator, but only the usual one shows a ragged row.
    score.push(Number(separator === ","));
    return { separator, header, score };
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
