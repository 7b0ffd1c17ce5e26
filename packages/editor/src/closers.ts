// Remembers the closers that the editor wrote, since only those may be typed over or taken back.
import { type EditorState, StateEffect, StateField } from "@codemirror/state";

export interface Closer {
  /** A closing delimiter, or the closing tag of a block. */
  readonly kind: "delimiter" | "tag";
  /** Where the text that it closes begins. */
  readonly after: number;
  readonly from: number;
  readonly to: number;
}

const MAX_REMEMBERED = 50;

/** Its offsets are those of the new text. */
export const addCloser = StateEffect.define<Closer>();

export const closers = StateField.define<readonly Closer[]>({
  create: () => [],
  update(all, { changes, effects, newSelection }) {
    const { head } = newSelection.main;
    const kept = all
      .map((old) => ({
        kind: old.kind,
        after: changes.mapPos(old.after, -1),
        from: changes.mapPos(old.from, 1),
        to: changes.mapPos(old.to, -1),
      }))
      .filter(({ from, to }, i) => all[i] && to - from === all[i].to - all[i].from)
      // Once the cursor has left, the closer is the author's like any other text.
      .filter(({ after, to }) => after <= head && head < to);
    const added = effects.flatMap((effect) => (effect.is(addCloser) ? [effect.value] : []));
    return [...kept, ...added].slice(-MAX_REMEMBERED);
  },
});

/** The closing delimiter that stands at an offset. */
export function delimiterAt(state: EditorState, offset: number): Closer | undefined {
  return state
    .field(closers)
    .find(({ kind, from, to }) => kind === "delimiter" && from <= offset && offset < to);
}

/** The closing tag that comes next, if the author has just written the same one before `offset`. */
export function repeatedAt(state: EditorState, offset: number, before: string): Closer | undefined {
  const bare = (text: string): string => text.replace(/[\s~]/g, "");
  return state.field(closers).find(({ kind, after, from, to }) => {
    if (kind !== "tag" || from < offset || state.sliceDoc(offset, from).trim()) return false;
    return bare(before.slice(after)).endsWith(bare(state.sliceDoc(from, to)));
  });
}
