// Delimiters and blocks close themselves. Whoever types the closers anyway still gets each once.
import { type EditorState, type Extension, Prec, type TransactionSpec } from "@codemirror/state";
import { type Command, EditorView, keymap } from "@codemirror/view";
import { addCloser, type Closer, closers, delimiterAt, repeatedAt } from "./closers.js";
import { checkerOf, editorOptions, sourceOptionsOf } from "./options.js";
import { tagAt } from "./tags.js";

const OPENING: Readonly<Record<string, string>> = { "}": "{", "]": "[", ")": "(" };

/** What typing a letter at the cursor does, if that is not left to CodeMirror. */
function type(state: EditorState, at: number, letter: string): TransactionSpec | undefined {
  const checker = checkerOf(state);
  if (!checker) return undefined;
  // A picked name may have left a space between the cursor and the closer.
  const next = state.sliceDoc(at, at + 1) === " " ? at + 1 : at;
  const own = delimiterAt(state, next);
  const stepsOver =
    !!own && state.sliceDoc(next, next + 1) === letter && !isOwed(state, own, letter);
  const end = stepsOver ? next + 1 : at;
  const write = (extra = "", to = end): TransactionSpec => ({
    changes: stepsOver
      ? [
          { from: at, to: next },
          { from: end, to, insert: extra },
        ]
      : { from: at, to, insert: letter + extra },
    selection: { anchor: at + 1 },
  });
  if (own && !(stepsOver && end === own.to)) {
    // HTML's own closing would take the `>` of a comparison for the end of its tag.
    return stepsOver || letter === ">" ? write() : undefined;
  }

  const pairs = checker.delimiters;
  if (!pairs.flat().some((delimiter) => delimiter.includes(letter)) && letter !== ">") {
    return undefined;
  }
  const before = state.sliceDoc(0, at) + letter;
  const repeated = repeatedAt(state, end, before);
  if (repeated) return write("", repeated.to);
  const isDelimiter = pairs.flat().some((delimiter) => before.endsWith(delimiter));
  const source = before + state.doc.sliceString(end);
  const closer = isDelimiter && checker.close(source, at + 1, sourceOptionsOf(state));
  if (closer) {
    const kind = pairs.some(([, close]) => close === closer) ? "delimiter" : "tag";
    const place = { after: at + 1, from: at + 1, to: at + 1 + closer.length };
    return { ...write(closer), effects: addCloser.of({ kind, ...place }) };
  }
  // CodeMirror's own closing of brackets would answer the first `{`, and leave one `}` too many.
  const startsOpener = pairs.some(([open]) => open.length > 1 && open.startsWith(letter));
  return stepsOver || startsOpener || (letter === ">" && tagAt(state, at)) ? write() : undefined;
}

/** Whether a letter belongs to a string or a bracket that is open in the token. */
function isOwed(state: EditorState, { after, from }: Closer, letter: string): boolean {
  if (state.selection.main.head > from) return false;
  const code = state.sliceDoc(after, from).replace(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/g, "");
  const isInString = /["']/.test(code) && tagAt(state, from)?.parts[0]?.kind !== "comment";
  const opening = OPENING[letter];
  return isInString || (!!opening && code.split(opening).length > code.split(letter).length);
}

const onInput = EditorView.inputHandler.of((view, from, to, text) => {
  const { state } = view;
  const isAtCursor = cursorOf(state) === from && from === to;
  const spec = isAtCursor && text.length === 1 && !view.composing && type(state, from, text);
  if (spec) view.dispatch({ ...spec, userEvent: "input.type", scrollIntoView: true });
  return !!spec;
});

/** Between an opener and its closer, Backspace takes the closer too. */
const deleteCloser: Command = (view) => {
  const at = cursorOf(view.state);
  const own = view.state.field(closers).find(({ after, from }) => after === at && from === at);
  if (!own) return false;
  view.dispatch({ changes: { from: own.from - 1, to: own.to }, userEvent: "delete.backward" });
  return true;
};

/** Right after a new block's opener, Enter makes a line for its body and puts the closer below. */
const openBody: Command = (view) => {
  const { state } = view;
  const at = cursorOf(state);
  if (at === undefined || state.facet(editorOptions)?.oneLine) return false;
  const checker = checkerOf(state);
  const line = state.doc.lineAt(at);
  const before = state.sliceDoc(line.from, at);
  const [open] = checker?.delimiters.find(([, close]) => before.endsWith(close)) ?? [];
  if (!checker || !open) return false;
  const own = state.field(closers).find(({ kind, from }) => kind === "tag" && from === at);
  const isNew = !!own && own.after >= line.from && !state.sliceDoc(own.after, at).includes(open);
  const closer = isNew
    ? state.sliceDoc(own.from, own.to)
    : at === line.to && checker.close(state.doc.toString(), at, sourceOptionsOf(state));
  if (!closer || checker.delimiters.some(([, close]) => close === closer)) return false;
  const indent = /^\s*/.exec(before)?.[0] ?? "";
  const step = 1 + indent.length;
  const from = at + 2 * step;
  view.dispatch({
    changes: {
      from: at,
      to: isNew ? own.to : at,
      insert: (state.lineBreak + indent).repeat(2) + closer,
    },
    selection: { anchor: at + step },
    effects: addCloser.of({ kind: "tag", after: at, from, to: from + closer.length }),
    scrollIntoView: true,
    userEvent: "input",
  });
  return true;
};

/** Nothing closes itself around a selection, at several cursors, or in a text that is read-only. */
function cursorOf({ selection, readOnly }: EditorState): number | undefined {
  const { ranges, main } = selection;
  return ranges.length === 1 && main.empty && !readOnly ? main.head : undefined;
}

export const closing: Extension = [
  closers,
  Prec.high([
    onInput,
    keymap.of([
      { key: "Backspace", run: deleteCloser },
      { key: "Enter", run: openBody },
    ]),
  ]),
];
