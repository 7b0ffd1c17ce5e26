import { EditorView } from "@codemirror/view";
import type { Field } from "@infill/check";
import { checkerOf, requireEditor, sourceOptionsOf } from "./options.js";
import { type Tag, tagAt, tagsOf } from "./tags.js";

const BESIDE_A_PATH = ["name", "property", "delimiter", "operator", "punctuation"];

/** The fields for an "Insert field" menu. Inside a loop, those of its item come first. */
export function fieldsAt({ state }: EditorView): Field[] {
  requireEditor(state);
  const { from } = state.selection.main;
  const tag = tagAt(state, from);
  const offset = !tag ? from : takesPath(tag, from) ? tag.start : tag.end;
  return checkerOf(state)?.fields(state.doc.toString(), offset, sourceOptionsOf(state)) ?? [];
}

/** Puts a field at the cursor and focuses the editor: a token in text, a loop for a list, a bare path in a token. */
export function insertField(view: EditorView, field: Field): void {
  const { state } = view;
  requireEditor(state);
  if (state.readOnly) return;
  let { from, to } = state.selection.main;
  const tag = tagAt(state, from);
  const isInside = !!tag && takesPath(tag, from);
  if (isInside) {
    // The field takes the place of a path that the cursor touches, rather than run into it.
    const [start, end] = pathAround(tag, from, (a, b) => state.sliceDoc(a, b));
    const limit = tag.isClosed ? tag.end - (tag.pair?.[1].length ?? 0) : to;
    [from, to] = [start, Math.max(end, Math.min(to, limit))];
  } else if (tag) {
    [from, to] = [tag.end, Math.max(to, tag.end)];
  }
  const insert = isInside ? field.path : field.insert;
  // In a loop, the cursor goes between the two tags.
  const [opener, closer] = tagsOf(state, insert);
  view.dispatch({
    changes: { from, to, insert },
    selection: { anchor: from + (opener && closer ? opener.end : insert.length) },
    effects: EditorView.announce.of(state.phrase("Inserted $", field.path)),
    scrollIntoView: true,
    userEvent: "input.field",
  });
  view.focus();
}

/** Whether an offset is between the delimiters, and not in a string, a keyword or a filter's name. */
function takesPath({ start, end, pair, parts, isClosed }: Tag, offset: number): boolean {
  const touched = parts.filter((it) => it.start <= offset && offset <= it.end);
  if (!pair || touched.some(({ kind }) => !BESIDE_A_PATH.includes(kind))) return false;
  return offset >= start + pair[0].length && (!isClosed || offset <= end - pair[1].length);
}

function pathAround(
  { parts }: Tag,
  offset: number,
  slice: (from: number, to: number) => string,
): [number, number] {
  const pieces = parts.filter(
    ({ kind, start, end }) => kind === "name" || kind === "property" || slice(start, end) === ".",
  );
  let [from, to] = [offset, offset];
  for (const { start, end } of pieces) if (start <= to && to < end) to = end;
  for (const { start, end } of pieces.reverse()) if (start < from && from <= end) from = start;
  return [from, to];
}
