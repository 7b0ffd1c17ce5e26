import {
  autocompletion,
  type Completion,
  type CompletionSource,
  pickedCompletion,
  startCompletion,
} from "@codemirror/autocomplete";
import { EditorState, type Extension } from "@codemirror/state";
import type { Entry } from "@infill/check";
import type { Delimiters } from "@infill/core";
import { cardOf } from "./dom.js";
import { checkerOf, sourceOptionsOf } from "./options.js";
import { pick } from "./pick.js";

const WORD = /^[\p{L}\p{N}\p{M}_$@-]*$/u;

/** Of equally good matches, the template's own names come first, and then the data's. */
const BOOSTS: Partial<Record<Entry["kind"], number>> = { name: 20, field: 10, operator: -10 };

const source: CompletionSource = ({ state, pos, explicit }) => {
  const checker = checkerOf(state);
  const text = state.doc.toString();
  if (!checker || (!explicit && isProse(text.slice(0, pos), checker.delimiters))) return null;
  const { from, options } = checker.complete(text, pos, sourceOptionsOf(state));
  if (!options.length) return null;
  // After a whole value, the author is more likely done than looking for an operator.
  const isAfterValue =
    options.every(({ kind }) => kind === "operator") ||
    /[\p{L}\p{N}]/u.test(state.sliceDoc(Math.max(pos - 1, 0), pos));
  if (!explicit && from === pos && isAfterValue) return null;
  return { from, options: options.map(toCompletion), validFor: WORD };
};

/** Spares the checker a reading of the whole text for each letter of a sentence. */
function isProse(before: string, pairs: readonly Delimiters[]): boolean {
  const isAfterLastToken = pairs.every(
    ([open, close]) => open !== close && before.lastIndexOf(open) <= before.lastIndexOf(close),
  );
  // A word that follows a sign may be a token without a closer, such as `$NAME`.
  return pairs.length > 0 && isAfterLastToken && /\s[\p{L}\p{N}]*$/u.test(before.slice(-100));
}

function toCompletion(entry: Entry): Completion {
  const { label, kind, detail, summary, example } = entry;
  return {
    label,
    type: kind,
    // A signature starts with the label, which is shown already.
    detail: entry.signature ? detail.slice(label.length) : detail,
    boost: (BOOSTS[kind] ?? 0) + (entry.isApt ? 10 : 0) - (label.startsWith("@") ? 15 : 0),
    ...((summary || example) && { info: () => cardOf(entry) }),
    apply(view, completion, from, to) {
      const { spec, goesOn } = pick(view.state, entry, from, to);
      const annotations = pickedCompletion.of(completion);
      view.dispatch({ ...spec, annotations, userEvent: "input.complete", scrollIntoView: true });
      if (goesOn) startCompletion(view);
    },
  };
}

// As language data and not as an override, so that HTML's own completions stay.
const data = [{ autocomplete: source }];

export const completion: Extension = [
  EditorState.languageData.of(() => data),
  autocompletion({ icons: false }),
];
