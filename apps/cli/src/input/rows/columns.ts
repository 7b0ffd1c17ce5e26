import { badData } from "../../system/problem.js";
import type { Cells } from "./csv.js";
import type { RowOptions } from "./row.js";

/** A column's name as it is compared: `First Name`, `first_name` and `firstName` are alike. */
export function loosely(name: string): string {
  return name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}\p{M}]/gu, "");
}

/** A header cell without stray spaces, line breaks and invisible characters. */
export function tidy(cell: string): string {
  return cell
    .replace(/[\u200b\ufeff]/g, "")
    .replace(/\s+/g, " ")
    .trim()
    .normalize();
}

/**
 * The column of each header, and of each name in the templates that fits exactly one header.
 * A repeated header has none, and is an error only if it is read.
 */
export function columnsOf(
  header: Cells,
  { wanted, fields, file }: RowOptions,
): Map<string, number> {
  const columns = new Map<string, number>();
  const repeated = new Map<string, string>();
  const alike = new Map<string, string[]>();
  header.cells.map(tidy).forEach((name, index) => {
    const earlier = columns.get(name);
    if (earlier !== undefined) {
      repeated.set(
        name,
        `The header has "${name}" twice, in columns ${earlier + 1} and ${index + 1}`,
      );
    } else if (name) {
      columns.set(name, index);
      const key = loosely(name);
      if (key) alike.set(key, [...(alike.get(key) ?? []).slice(0, 1), name]);
    }
  });
  const refuse = (reason: string | undefined): void => {
    if (reason) throw badData(reason, file, header.line);
  };
  if (wanted.has("$")) refuse([...repeated.values()][0]);
  for (const name of new Set([...wanted, ...fields])) {
    const [one, other] = columns.has(name) ? [name] : (alike.get(loosely(name)) ?? []);
    if (other && wanted.has(name)) {
      refuse(`"${name}" fits two columns, "${one}" and "${other}". Name one: $["${one}"]`);
    }
    if (one === undefined || other) continue;
    refuse(repeated.get(one));
    columns.set(name, columns.get(one) as number);
  }
  for (const name of repeated.keys()) columns.delete(name);
  return columns;
}
