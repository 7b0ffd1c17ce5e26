// Infill drops a line that holds only a tag. This finds such lines, and keeps what they printed.
import type { Draft, Gap, Junction, Mark } from "./draft.js";

const LINE_END = /^[ \t]*\r?\n/;

/** The white space that Infill takes with a tag that is alone on its line. */
export interface Line {
  readonly indent: string;
  readonly rest: string;
}

function sourceOf({ lead, text, tail }: Gap): string {
  return lead + text + tail;
}

export function trailingBlanks(text: string): string {
  let start = text.length;
  while (text[start - 1] === " " || text[start - 1] === "\t") start--;
  return text.slice(start);
}

export function lineOf(mark: Mark, draft: Draft): Line | undefined {
  if (!mark.isTag) return undefined;
  const [before, after] = [sourceOf(mark.before), sourceOf(mark.after)];
  const indent = trailingBlanks(before);
  const above = before.slice(0, before.length - indent.length);
  const isFirst = above.endsWith("\n") || (mark.before === draft.first && /^\uFEFF?$/.test(above));
  const isAtEnd = mark === draft.marks.at(-1) && /^[ \t]*$/.test(after);
  const rest = isAtEnd ? after : LINE_END.exec(after)?.[0];
  return isFirst && rest !== undefined ? { indent, rest } : undefined;
}

/**
 * If the same line break follows every tag of a block, it can be printed before the tags instead.
 * Each tag then has a line to itself, and what its old line printed is a blank line above it.
 */
export function moveLineBreaks({ entries, exits }: Junction, draft: Draft): void {
  const onward = exits.map((mark) => mark.after).filter((gap) => !gap.isDead);
  const lineBreak = LINE_END.exec(onward[0]?.text ?? "")?.[0];
  if (!lineBreak || !onward.every((gap) => !gap.lead && gap.text.startsWith(lineBreak))) return;
  if (!entries.some((mark) => lineOf(mark, draft))) return;
  for (const gap of onward) {
    gap.lead = lineBreak;
    gap.text = gap.text.slice(lineBreak.length);
  }
  for (const { before: gap } of entries) {
    if (gap.isDead) continue;
    gap.tail = trailingBlanks(sourceOf(gap));
    gap.text += lineBreak;
  }
}

/** Lets the line of each lone tag go, as in a template written for Infill. */
export function dropTagLines(draft: Draft): boolean {
  let hasDropped = false;
  for (const mark of draft.marks) {
    const line = mark.indent === undefined && lineOf(mark, draft);
    if (!line) continue;
    const { before, after } = mark;
    if (!before.tail && before.text && line.indent) {
      before.tail = line.indent;
      before.text = before.text.slice(0, -line.indent.length);
      hasDropped = true;
    }
    if (!after.lead && after.text && line.rest) {
      after.lead = line.rest;
      after.text = after.text.slice(line.rest.length);
      hasDropped = true;
    }
  }
  return hasDropped;
}
