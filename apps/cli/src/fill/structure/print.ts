// Writes results in the layout of their template. What no token has touched keeps its bytes.
import { inTemplate } from "../../system/problem.js";
import { printBlock } from "./block.js";
import { branchOf, type Entry, type Filled } from "./filled.js";
import { printFlow } from "./flow.js";
import type { Item, Part } from "./layout.js";
import { type Printing, printLiteral, printString } from "./scalars.js";
import { STEP, shift } from "./spacing.js";

/** YAML asks for a `?` before a longer key. */
const MAX_KEY_LENGTH = 1024;

/** Where a value is to stand. */
export interface Slot {
  /** What the template has there, if anything. */
  readonly part: Part | undefined;
  /** What precedes the value in its item. */
  readonly gap: string;
  /** A comment that follows it. */
  readonly trail: string;
  readonly indent: number;
  readonly inFlow: boolean;
  readonly follows: "key" | "dash" | "start";
}

/** The gap, the value and the trail. The gap changes if a block replaces a scalar, or the reverse. */
export function printIn(slot: Slot, filled: Filled, printing: Printing): string {
  const inFlow = slot.inFlow || printing.dialect.name === "json";
  const isBlock =
    filled.kind === "copy"
      ? filled.part.isBlock
      : "entries" in filled && filled.entries.length > 0 && (branchOf(filled)?.isBlock ?? true);
  return isBlock && !inFlow
    ? asBlock(slot, filled, printing)
    : asInline(slot, filled, inFlow, printing);
}

function asInline(slot: Slot, filled: Filled, inFlow: boolean, printing: Printing): string {
  const { part, gap, trail, indent, follows } = slot;
  const { indent: written = indent, remark = "" } = filled.part ?? {};
  let text: string;
  if (filled.kind === "copy") {
    text = textOf(filled.part, printing);
  } else if (filled.kind === "scalar") {
    text =
      printLiteral(filled.value, filled.part, printing) ??
      printString(filled.value as string, filled.part, inFlow, printing);
  } else {
    text = printFlow(filled, written, printing, (entry, at) =>
      printEntry(entry, at, true, printing),
    );
  }
  // Between YAML's brackets indentation means nothing, as long as there is enough of it.
  const staysPut = slot.inFlow && printing.dialect.name === "yaml";
  text = shift(text, staysPut ? 0 : indent - written) + (trail || remark);
  if (!part?.isBlock || follows === "start") return gap + text;
  return (/\s#/.test(gap) ? gap + " ".repeat(STEP) : `${gap.trimEnd()} `) + text;
}

function asBlock(slot: Slot, filled: Filled, printing: Printing): string {
  const { part, gap, trail, indent, follows } = slot;
  const isCompact = follows === "start" ? !gap.trim() : follows === "dash" && /^- +$/.test(gap);
  const mayFollowGap = part?.isBlock || (isCompact && !trail);
  const below = follows === "start" ? 0 : indent + STEP;
  const column = part?.isBlock ? part.column : mayFollowGap ? indent + gap.length : below;
  const text =
    "entries" in filled
      ? printBlock(filled, column, printing, (entry, at) => printEntry(entry, at, false, printing))
      : shift(textOf(filled.part as Part, printing), column - (filled.part as Part).column);
  if (mayFollowGap) return gap + text;
  return gap.trimEnd() + trail + printing.lineEnd + " ".repeat(column) + text;
}

/** A key and its value, or an element. Between brackets, the comma comes before the trail. */
function printEntry(entry: Entry, indent: number, inFlow: boolean, printing: Printing): string {
  const { item, key, filled } = entry;
  const usualGap = key !== undefined ? ": " : inFlow ? "" : "- ";
  const slot: Slot = {
    part: item?.value,
    gap: item?.gap ?? usualGap,
    trail: inFlow ? "" : (item?.trail ?? ""),
    indent,
    inFlow,
    follows: key === undefined ? "dash" : "key",
  };
  const label = key === undefined ? "" : printKey(key, item, inFlow, printing);
  return label + printIn(slot, filled, printing);
}

function printKey(
  key: string,
  item: Item | undefined,
  inFlow: boolean,
  printing: Printing,
): string {
  const { source, dialect } = printing;
  const leaf = item?.key;
  const before = leaf ? source.text.slice(item.start, leaf.start) : "";
  if (leaf?.text === key) return before + textOf(leaf, printing);
  const text = printString(key, leaf, inFlow, printing);
  if (dialect.name === "json" || text.length <= MAX_KEY_LENGTH) return before + text;
  const reason = `A YAML key cannot be over ${MAX_KEY_LENGTH} characters long`;
  throw inTemplate(source, leaf ?? { start: 0, end: 0 }, reason);
}

function textOf({ start, end }: Part, { source }: Printing): string {
  return source.text.slice(start, end);
}
