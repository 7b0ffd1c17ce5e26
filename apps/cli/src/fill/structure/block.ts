import { branchOf, type Entry, type Filled, type FilledBranch } from "./filled.js";
import type { Printing } from "./scalars.js";
import { blankOf, commentsAbove, hasLineBreak, shift } from "./spacing.js";

/** A YAML map or list with one item to a line, at `column`. The first line is not indented. */
export function printBlock(
  filled: FilledBranch,
  column: number,
  { lineEnd }: Printing,
  printEntry: (entry: Entry, indent: number) => string,
): string {
  const comments = commentsAbove(branchOf(filled));
  const lines = filled.entries.map((entry, index) => {
    // An item that was written between brackets has no layout to offer here.
    const item = entry.item?.value.inFlow ? undefined : entry.item;
    const indent = item?.indent ?? column;
    const isInPlace = item?.indent === column && hasLineBreak(item.lead);
    const blank = isInPlace ? blankOf(item.lead) : lineEnd + " ".repeat(column);
    const text = shift(printEntry({ ...entry, item }, indent), column - indent);
    const before = filled.entries[index - 1]?.filled;
    const leadStart = item && item.start - item.lead.length;
    return apartFrom(before, comments(entry.item, column) + blank, leadStart, column) + text;
  });
  return lines.join("").replace(/^[ \r\n]+/, "");
}

/**
 * A block scalar takes in the empty lines and the deeply indented comments after it. If `blank`,
 * which starts at offset `start`, comes to follow one anew, it is changed so as to stay outside.
 */
export function apartFrom(
  before: Filled | undefined,
  blank: string,
  start: number | undefined,
  column: number,
): string {
  let last = before;
  while (last && "entries" in last) last = last.entries.at(-1)?.filled;
  const leaf = last?.part?.kind === "leaf" ? last.part : undefined;
  if (!leaf?.blockHeader || (leaf.end === start && !leaf.isMoved)) return blank;
  const spaces = /^\s*/.exec(blank)?.[0] ?? "";
  const breaks = spaces.match(/\r\n?|\n/g) ?? [];
  const kept = leaf.blockHeader.includes("+") ? breaks.slice(0, 1) : breaks;
  return kept.join("") + " ".repeat(column) + blank.slice(spaces.length);
}
