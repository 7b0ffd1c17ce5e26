import { isPlainObject, type Key, suggest } from "@infill/core";
import { warn } from "../../system/host.js";
import { badData } from "../../system/problem.js";
import { readPath } from "../data/load.js";
import type { Row, RowOptions, Rows } from "./row.js";

/** One record for each value of a column, in order of first appearance. All rows are held in memory. */
export async function* groupRows(rows: Rows, column: string, { file, host }: RowOptions): Rows {
  const groups = new Map<string, Group>();
  for await (const batch of rows) {
    for (const row of batch) {
      const own = row.own();
      const value = readPath(own, [column]) ?? readPath(own, column.split("."));
      if (value === undefined && !(isPlainObject(own) && Object.hasOwn(own, column))) {
        const suggestion = suggest(column, Object.keys(own ?? {}));
        throw badData(`There is no "${column}" to group by`, file).with({
          suggestion,
          record: row.describe([]),
        });
      }
      const key = keyOf(value);
      const group = groups.get(key) ?? { rows: [], items: [] };
      groups.set(key, group);
      group.rows.push(row);
      group.items.push(own);
    }
  }
  const [unnamed, another] = groups.get("")?.rows ?? [];
  if (unnamed && another) {
    warn(
      host,
      `The rows with no "${column}" make one record together, from ${unnamed.describe([])} on`,
      "If they belong to the rows above them, fill the column in.",
    );
  }
  yield Array.from(groups.values(), toRecord);
}

interface Group {
  readonly rows: Row[];
  /** What the template sees of each row. */
  readonly items: unknown[];
}

/** Nobody sees the spaces around a cell, or how its accents are stored. */
function keyOf(value: unknown): string {
  const text =
    typeof value === "object" && value ? JSON.stringify(value, digits) : `${value ?? ""}`;
  return text.trim().normalize();
}

function digits(_key: string, value: unknown): unknown {
  return typeof value === "bigint" ? `${value}` : value;
}

/** The first row, and all of them as `rows`. */
function toRecord({ rows, items }: Group): Row {
  const first = rows[0] as Row;
  const inRow = (path: readonly Key[]): [Row, readonly Key[]] => {
    const row = path[0] === "rows" ? rows[Number(path[1])] : undefined;
    return row ? [row, path.slice(2)] : [first, path];
  };
  const properties = {
    ...Object.getOwnPropertyDescriptors(first.values),
    rows: { value: items, enumerable: true },
  };
  const columns = new Map<string, Set<unknown>>();
  const cellsOf = (column: readonly Key[]): unknown[] =>
    items.filter((_, at) => rows[at]?.isUntyped(column)).map((item) => readPath(item, column));
  return {
    hasCell(column, text) {
      const name = JSON.stringify(column);
      if (!columns.has(name)) columns.set(name, new Set(cellsOf(column)));
      return !!columns.get(name)?.has(text);
    },
    values: Object.defineProperties({}, properties),
    own: first.own,
    isUntyped(path) {
      const [row, rest] = inRow(path);
      return row.isUntyped(rest);
    },
    doubtsAt(path) {
      const [row, rest] = inRow(path);
      return row.doubtsAt?.(rest);
    },
    describe: (names) =>
      first.describe(names) +
      (rows.length > 1 ? `, or a later one of its group's ${rows.length} rows` : ""),
  };
}
