import { badData } from "../../system/problem.js";
import type { Cells } from "./csv.js";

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

/** The column of each header, and of each wanted name that fits exactly one header. */
export function columnsOf(
  header: Cells,
  wanted: Iterable<string>,
  file: string,
): Map<string, number> {
  const columns = new Map<string, number>();
  const alike = new Map<string, string[]>();
  header.cells.map(tidy).forEach((name, index) => {
    const earlier = columns.get(name);
    if (earlier !== undefined) {
      const reason = `The header has "${name}" twice, in columns ${earlier + 1} and ${index + 1}`;
      throw badData(reason, file, header.line);
    }
    if (!name) return;
    columns.set(name, index);
    const key = loosely(name);
    if (key) alike.set(key, [...(alike.get(key) ?? []).slice(0, 1), name]);
  });
  for (const name of wanted) {
    const [one, other] = columns.has(name) ? [] : (alike.get(loosely(name)) ?? []);
    if (other) {
      const reason = `"${name}" fits two columns, "${one}" and "${other}". Name one: $["${one}"]`;
      throw badData(reason, file, header.line);
    }
    if (one) columns.set(name, columns.get(one) as number);
  }
  return columns;
}
