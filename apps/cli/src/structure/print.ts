import { inTemplate } from "../problem.js";
import { type Entry, type Filled, type FilledBranch, holderOf } from "./filled.js";
import { type Branch, type Item, type Part, soleDirective } from "./layout.js";
import { type Printing, printLiteral, printString } from "./scalars.js";
import { blankOf, commentsOf, hasLineBreak, shift } from "./spacing.js";

const STEP = 2;

/** YAML asks for a `?` before a longer key. */
const MAX_KEY_LENGTH = 1024;

/** Where a value is to stand. */
export interface Slot {
  /** What the template has there, if anything. */
  readonly part: Part | undefined;
  /** What precedes the value in its item. */
  readonly gap: string;
  readonly indent: number;
  readonly inFlow: boolean;
  readonly follows: "key" | "dash" | "start";
}

/** Writes results in the layout of their template. What a token has not touched keeps its bytes. */
export class Printer {
  constructor(readonly printing: Printing) {}

  /** The gap and the value. The gap changes if a block takes the place of a scalar, or the reverse. */
  place(filled: Filled, slot: Slot): string {
    const { lineEnd, dialect } = this.printing;
    const { part, gap, indent, follows } = slot;
    const inFlow = slot.inFlow || dialect.name === "json";
    const own = filled.part;
    const isBlock =
      filled.kind === "copy"
        ? filled.part.isBlock
        : "entries" in filled &&
          filled.entries.length > 0 &&
          !inFlow &&
          (branchOf(filled)?.isBlock ?? true);
    const hasComment = /(^|\s)#/.test(gap);

    if (!isBlock) {
      const text = this.#inline(filled, own?.indent ?? indent, inFlow);
      const moved =
        slot.inFlow && dialect.name === "yaml"
          ? text
          : shift(text, indent - (own?.indent ?? indent));
      if (!part?.isBlock || follows === "start")
        return (gap === ":" && !inFlow ? ": " : gap) + moved;
      return (hasComment ? gap + " ".repeat(STEP) : `${gap.trimEnd()} `) + moved;
    }

    const isCompact =
      follows === "start" ? !/\S/.test(gap) : follows === "dash" && /^- +$/.test(gap);
    const staysPut = part?.isBlock || isCompact;
    const column = part?.isBlock
      ? part.column
      : isCompact
        ? indent + gap.length
        : follows === "start"
          ? 0
          : indent + STEP;
    const text =
      filled.kind === "copy"
        ? shift(this.#slice(filled.part), column - filled.part.column)
        : this.#block(filled as FilledBranch, column);
    return (staysPut ? gap : gap.trimEnd() + lineEnd + " ".repeat(column)) + text;
  }

  #inline(filled: Filled, indent: number, inFlow: boolean): string {
    if (filled.kind === "copy") return this.#slice(filled.part);
    if (filled.kind !== "scalar") return this.#flow(filled, indent);
    const { value, part } = filled;
    return (
      printLiteral(value, part, this.printing) ??
      printString(value as string, part, inFlow, this.printing)
    );
  }

  #block(filled: FilledBranch, column: number): string {
    const branch = branchOf(filled);
    const blank = this.printing.lineEnd + " ".repeat(column);
    const seen = new Set<Item>();
    const lines = filled.entries.map((entry) => {
      const { item } = entry;
      const isInline = !!item && item.value.inFlow;
      const text =
        item && !isInline
          ? shift(this.#entry(entry, item.indent, false) + item.trail, column - item.indent)
          : this.#entry({ ...entry, item: undefined }, column, false);
      const lead = this.#comments(entry, branch, seen, column);
      const isOwn = item && !isInline && item.indent === column && hasLineBreak(item.lead);
      return lead + (isOwn ? blankOf(item.lead) : blank) + text;
    });
    return lines.join("").trimStart();
  }

  #flow(filled: FilledBranch, indent: number): string {
    const { lineEnd, dialect } = this.printing;
    const { kind, entries } = filled;
    const found = branchOf(filled);
    const branch = found?.isBlock ? undefined : found;
    const [open, close] = kind === "map" ? ["{", "}"] : ["[", "]"];
    if (!entries.length) return open + (branch && !branch.items.length ? branch.tail : "") + close;

    const spacing = this.#spacingOf(branch, indent);
    const endsInComma = branch?.items.at(-1)?.hasComma ?? false;
    const seen = new Set<Item>();
    let text = open;
    let mustBreak = false;
    const add = (blank: string): void => {
      text +=
        mustBreak && !/^[ \t]*[\r\n]/.test(blank)
          ? lineEnd + " ".repeat(indent + STEP) + blank.trimStart()
          : blank;
    };
    entries.forEach((entry, index) => {
      const { item } = entry;
      const isInPlace = item && item === branch?.items[index];
      const at = isInPlace ? item.indent : spacing.indent;
      add(
        isInPlace && !seen.has(item)
          ? item.lead
          : this.#comments(entry, branch, seen, at) + (index ? spacing.between : spacing.first),
      );
      if (item) seen.add(item);
      const body = this.#entry(entry, item?.indent ?? at, true);
      text += item && dialect.name === "json" ? shift(body, at - item.indent) : body;
      if (index < entries.length - 1 || endsInComma) text += `${item?.pause ?? ""},`;
      text += item?.trail ?? "";
      mustBreak = /\/\/|#/.test(item?.trail ?? "");
    });
    add(branch?.tail ?? spacing.last);
    return text + close;
  }

  /** The white space before the first item, between items and after the last. */
  #spacingOf(
    branch: Branch | undefined,
    indent: number,
  ): { first: string; between: string; last: string; indent: number } {
    const [first, second] = branch?.items ?? [];
    if (first) {
      const lead = blankOf(first.lead);
      const between = second ? blankOf(second.lead) : hasLineBreak(lead) ? lead : " ";
      return { first: lead, between, last: "", indent: (second ?? first).indent };
    }
    const { lineEnd, unit } = this.printing;
    if (!unit) return { first: "", between: " ", last: "", indent };
    const line = (width: number): string => lineEnd + unit.charAt(0).repeat(width);
    const inner = indent + unit.length;
    return { first: line(inner), between: line(inner), last: line(indent), indent: inner };
  }

  /** The comments above an entry. Those above a directive come before the first thing it gives. */
  #comments({ item }: Entry, branch: Branch | undefined, seen: Set<Item>, indent: number): string {
    const holder = item ? holderOf(item, branch?.items ?? []) : soleDirective(branch);
    const moved = (from: Item): string => shift(commentsOf(from.lead), indent - from.indent);
    const above = holder && !seen.has(holder) ? moved(holder) : "";
    if (holder) seen.add(holder);
    return above + (item && item !== holder ? moved(item) : "");
  }

  #entry({ item, key, filled }: Entry, indent: number, inFlow: boolean): string {
    const follows = key === undefined ? "dash" : "key";
    const gap = item?.gap ?? (key === undefined ? (inFlow ? "" : "- ") : ": ");
    const value = this.place(filled, { part: item?.value, gap, indent, inFlow, follows });
    return key === undefined ? value : this.#key(key, item, inFlow) + value;
  }

  #key(key: string, item: Item | undefined, inFlow: boolean): string {
    const { source, dialect } = this.printing;
    const leaf = item?.key;
    const before = leaf ? source.text.slice(item.start, leaf.start) : "";
    if (leaf?.text === key) return before + this.#slice(leaf);
    const text = printString(key, leaf, inFlow, this.printing);
    if (dialect.name === "json" || text.length <= MAX_KEY_LENGTH) return before + text;
    throw inTemplate(
      source,
      leaf ?? { start: 0, end: 0 },
      `A YAML key cannot be over ${MAX_KEY_LENGTH} characters long`,
    );
  }

  #slice({ start, end }: Part): string {
    return this.printing.source.text.slice(start, end);
  }
}

/** The collection whose layout a result takes. One that stands for data has none. */
function branchOf({ part, kind }: FilledBranch): Branch | undefined {
  return part && part.kind !== "leaf" && (part.kind === kind || soleDirective(part))
    ? part
    : undefined;
}
