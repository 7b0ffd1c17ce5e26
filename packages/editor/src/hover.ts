import type { EditorState } from "@codemirror/state";
import { hoverTooltip } from "@codemirror/view";
import type { Explanation } from "@infill/check";
import { cardOf } from "./dom.js";
import { checkerOf, sourceOptionsOf } from "./options.js";

export function explain(state: EditorState, offset: number): Explanation | undefined {
  return checkerOf(state)?.describe(state.doc.toString(), offset, sourceOptionsOf(state));
}

export const hover = hoverTooltip(
  ({ state }, offset, side) => {
    // The offset is the edge of a letter that is nearest to the pointer.
    const letter = side < 0 ? Math.max(offset - 1, 0) : offset;
    const found = explain(state, letter);
    if (!found || letter >= found.end) return null;
    return {
      pos: found.start,
      end: found.end,
      above: true,
      create: () => ({ dom: cardOf(found) }),
    };
  },
  { hideOnChange: true },
);
