import { branchOf, type Entry, type FilledBranch } from "./filled.js";
import type { Branch } from "./layout.js";
import type { Printing } from "./scalars.js";
import { blankOf, commentsAbove, hasLineBreak, STEP, shift } from "./spacing.js";

/** The white space before the first item, between items and after the last. */
interface Spacing {
  readonly first: string;
  readonly between: string;
  readonly last: string;
  /** The indentation of the items. */
  readonly indent: number;
}

/** A map or a list between brackets, in an item whose indentation is `indent`. */
export function printFlow(
  filled: FilledBranch,
  indent: number,
  printing: Printing,
  printEntry: (entry: Entry, indent: number) => string,
): string {
  const { kind, entries } = filled;
  const found = branchOf(filled);
  const branch = found?.isBlock ? undefined : found;
  // In YAML, `[a: b]` holds a map without braces.
  const isLonePair =
    branch && !branch.isMoved && branch.start === branch.items[0]?.start && entries.length === 1;
  const [open, close] = kind === "list" ? ["[", "]"] : isLonePair ? ["", ""] : ["{", "}"];
  if (!entries.length) return open + (branch && !branch.items.length ? branch.tail : "") + close;

  const spacing = spacingOf(branch, indent, printing);
  const comments = commentsAbove(branch);
  const endsInComma = branch?.items.at(-1)?.hasComma ?? false;
  let text = open;
  let trail = "";
  /** A comment runs to the end of its line, so what follows one must start on the next. */
  const afterTrail = (blank: string): string =>
    /\/\/|#/.test(trail) && !/^[ \t]*[\r\n]/.test(blank)
      ? printing.lineEnd + " ".repeat(indent + STEP) + blank.trimStart()
      : blank;

  entries.forEach((entry, index) => {
    const { item } = entry;
    const isInPlace = item && item === branch?.items[index];
    const at = isInPlace ? item.indent : spacing.indent;
    const usual = index ? spacing.between : spacing.first;
    const above = comments(item, at);
    const blank = isInPlace ? blankOf(item.lead) : usual;
    const isBroken = isInPlace || !above.trim() || hasLineBreak(blank);
    text += afterTrail(above + (isBroken ? blank : printing.lineEnd + " ".repeat(at + STEP)));
    const body = printEntry(entry, item?.indent ?? at);
    text += item && printing.dialect.name === "json" ? shift(body, at - item.indent) : body;
    if (index < entries.length - 1 || endsInComma) text += `${item?.pause ?? ""},`;
    trail = item?.trail ?? "";
    text += trail;
  });
  return text + afterTrail(spacing.last) + close;
}

function spacingOf(branch: Branch | undefined, indent: number, printing: Printing): Spacing {
  const [first, second] = branch?.items ?? [];
  if (branch && first) {
    const lead = blankOf(first.lead);
    const between = second ? blankOf(second.lead) : hasLineBreak(lead) ? lead : " ";
    return { first: lead, between, last: branch.tail, indent: (second ?? first).indent };
  }
  const { lineEnd, unit } = printing;
  if (!unit) return { first: "", between: " ", last: "", indent };
  const line = (width: number): string => lineEnd + unit.charAt(0).repeat(width);
  const inner = indent + unit.length;
  return { first: line(inner), between: line(inner), last: line(indent), indent: inner };
}
