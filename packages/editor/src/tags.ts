// The checker's highlights, grouped by the token or tag that they belong to.
import type { EditorState } from "@codemirror/state";
import type { Highlight } from "@infill/check";
import type { Delimiters } from "@infill/core";
import { checkerOf, sourceOptionsOf } from "./options.js";

/** A token, or one tag of a block. */
export interface Tag {
  readonly start: number;
  end: number;
  readonly parts: Highlight[];
  /** A comment has none, nor has a token such as `$NAME`. */
  readonly pair: Delimiters | undefined;
  isClosed: boolean;
}

export function tagsOf(state: EditorState, source = state.doc.toString()): Tag[] {
  const checker = checkerOf(state);
  if (!checker) return [];
  const parts = checker.highlight(source, sourceOptionsOf(state));
  const tags: Tag[] = [];
  for (const part of parts) {
    const text = part.kind === "delimiter" ? source.slice(part.start, part.end) : undefined;
    const pair = text ? checker.delimiters.find(([open]) => open === text) : undefined;
    const last = tags.at(-1);
    const closes = !!text && text === last?.pair?.[1];
    if (last && (closes || !pair) && continues(last, part, source)) {
      last.parts.push(part);
      last.end = part.end;
      last.isClosed = closes;
    } else {
      const isClosed = part.kind === "comment";
      tags.push({ start: part.start, end: part.end, parts: [part], pair, isClosed });
    }
  }
  return tags;
}

function continues(tag: Tag, part: Highlight, source: string): boolean {
  if (tag.isClosed || part.kind === "comment") return false;
  const gap = source.slice(tag.end, part.start);
  return !(tag.pair ? gap.trim() : gap);
}

/** The tag that an offset is within. One that lacks its closer takes the spaces after it. */
export function tagAt(state: EditorState, offset: number): Tag | undefined {
  const tag = tagsOf(state).findLast(({ start }) => start < offset);
  if (!tag || offset < tag.end) return tag;
  return tag.pair && !tag.isClosed && /^ *$/.test(state.sliceDoc(tag.end, offset))
    ? tag
    : undefined;
}
