// A row of text that does not match its header is either harmless, or has cells in wrong columns.

import { warn } from "../../system/host.js";
import { badData } from "../../system/problem.js";
import { tidy } from "./columns.js";
import type { Cells } from "./csv.js";
import type { RowOptions } from "./row.js";
import { SEPARATORS } from "./sniff.js";

/** `1,234.50` or `19,50 €`, which fall into two cells if they have no quotes. */
const NUMBER_WITH_COMMA = /^[\s(\p{Sc}+-]*\d[\d.]*(?:,\d{2,3})+(?:\.\d+)?[\s)\p{Sc}%]*$/u;
const THOUSANDS_AND_CENTS = /^\D*\d{1,3},\d{3}\.\d\d$/;
/** What a program or a person leaves under a table: `(3 rows)`, `Total: 3`, `# end`, a sentence. */
const NOTE = /^\s*[#(*-]|:\s|^\d+ \p{Ll}|(?:\S+ ){4}\S/u;
/** A code fence, or the character that ends a file of DOS. */
const NO_ROW = /^(?:```|\p{Cc}$)/u;
const QUOTE_IT = "Put quotes around a cell that holds the separator.";

/** Gives a function that returns a row's cells by the header's columns, or refuses the row. */
export function fitter(
  header: Cells,
  separator: string,
  { file, host }: RowOptions,
): (row: Cells) => readonly string[] {
  const width = header.cells.length;
  // Columns without a name at the end come of trailing separators.
  const named = header.cells.map(tidy).findLastIndex(Boolean) + 1;
  const isPadded = width > 1 && header.cells.slice(1, named).every((cell) => cell[0] === " ");
  const warned = new Set<string>();
  let previous = header.row;
  let hasShortRow = false;
  let maybeSplit: Cells | undefined;

  function warnOnce({ line }: Cells, message: string, advice: string): void {
    if (!warned.has(message)) warn(host, `${file}:${line} ${message}`, advice);
    warned.add(message);
  }

  function wrongWidth({ cells, line, row }: Cells): Error {
    const count = `${cells.length} ${cells.length === 1 ? "cell" : "cells"}`;
    const reason = `Row ${row} has ${count}, but the header on line ${header.line} has ${named}`;
    return badData(reason, file, line).with({
      advice: cells.length > named ? QUOTE_IT : undefined,
    });
  }

  /** A single cell may be a note under the table, or a row with another separator. */
  function checkLoneCell(found: Cells): void {
    const [cell = ""] = found.cells;
    const isForeign = SEPARATORS.some((it) => it !== separator && cell.split(it).length === named);
    if (isForeign || NO_ROW.test(cell) || found.row > previous + 1) throw wrongWidth(found);
    if (named > 2 || NOTE.test(cell))
      warnOnce(found, "has only one cell, and is taken for a row", "If it is a note, remove it.");
  }

  function checkUnnamed(found: Cells): void {
    const { cells, line, row } = found;
    const last = cells.findLastIndex((cell) => cell.trim());
    if (last < named) return;
    if (separator === "," && NUMBER_WITH_COMMA.test(cells.slice(named - 1, last + 1).join())) {
      const reason = `Row ${row} has a number that a comma splits, or a cell in a column without a name`;
      throw badData(reason, file, line).with({ advice: `${QUOTE_IT} Or name the column.` });
    }
    if (named > 1 || cells[named]?.[0] === " ") {
      warnOnce(
        found,
        "has a cell after the last named column, which is left out",
        `${QUOTE_IT} Or name the column.`,
      );
    }
  }

  /** Where rows leave off their last cell, a split number fills it and the width looks right. */
  function checkSplit(found: Cells): void {
    const { cells } = found;
    hasShortRow ||= cells.length < named;
    if (!maybeSplit && separator === "," && cells.length === named && cells.at(-1)?.length === 6) {
      if (THOUSANDS_AND_CENTS.test(cells.slice(-2).join())) maybeSplit = found;
    }
    if (hasShortRow && maybeSplit)
      warnOnce(maybeSplit, "may end in a number that a comma splits", QUOTE_IT);
  }

  return (found) => {
    const { cells } = found;
    if (cells.length > width) {
      if (width === 1 && separator === "," && isOneValue(cells)) return [cells.join()];
      throw wrongWidth(found);
    }
    if (cells.length > named) checkUnnamed(found);
    if (cells.length === 1 && named > 1) checkLoneCell(found);
    if (found.isUnended && cells.length < named && !hasShortRow) {
      warnOnce(found, "ends before its last cell", "Make sure that the file is not cut short.");
    }
    checkSplit(found);
    previous = found.row;
    return isPadded ? cells.map((cell) => cell.trim()) : cells;
  };
}

/** `Smith, John` or `1,234.50`, in a list of one column that needed no quotes where it was saved. */
function isOneValue(cells: readonly string[]): boolean {
  return cells.slice(1).every((cell) => cell[0] === " ") || NUMBER_WITH_COMMA.test(cells.join());
}
