import { type Branch, type Item, soleDirective } from "./layout.js";
import { holderOf } from "./origins.js";

/** The indentation of a level that the template does not have. */
export const STEP = 2;

/** Gives the comments above each item. Those above a directive come once, before all that it gives. */
export function commentsAbove(
  branch: Branch | undefined,
): (item: Item | undefined, indent: number) => string {
  const seen = new Set<Item>();
  return (item, indent) => {
    const holder = item ? holderOf(item, branch?.items ?? []) : soleDirective(branch);
    const moved = (from: Item): string => shift(commentsOf(from.lead), indent - from.indent);
    const above = holder && !seen.has(holder) ? moved(holder) : "";
    if (holder) seen.add(holder);
    return above + (item && item !== holder ? moved(item) : "");
  };
}

export function hasLineBreak(text: string): boolean {
  return /[\r\n]/.test(text);
}

/** The last line break of a lead and the indentation after it; in a lead without one, its spaces. */
export function blankOf(lead: string): string {
  const lastBreak = Math.max(lead.lastIndexOf("\n"), lead.lastIndexOf("\r"));
  if (lastBreak < 0) return lead;
  return lead.slice(lead.endsWith("\r\n", lastBreak + 1) ? lastBreak - 1 : lastBreak);
}

/** The comments and empty lines of a lead. */
function commentsOf(lead: string): string {
  return lead.slice(0, lead.length - blankOf(lead).length);
}

/** Moves all lines but the first to the right, or to the left. Empty lines stay empty. */
export function shift(text: string, columns: number): string {
  if (!columns) return text;
  return text.replace(/(?<=[\r\n])(?![\r\n]|$)[ \t]*/g, (indent) =>
    columns > 0 ? (indent[0] ?? " ").repeat(columns) + indent : indent.slice(-columns),
  );
}
