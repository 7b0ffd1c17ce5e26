// What a mouse gets by hovering, a keyboard and a finger get in a note at the cursor.
import { type Diagnostic, linter, setDiagnosticsEffect } from "@codemirror/lint";
import { EditorState, type Extension, Prec, StateEffect, StateField } from "@codemirror/state";
import {
  type Command,
  closeHoverTooltips,
  EditorView,
  keymap,
  showTooltip,
  type Tooltip,
} from "@codemirror/view";
import { cardOf, element } from "./dom.js";
import { explain } from "./hover.js";
import { diagnosticsOf } from "./problems.js";

const FIX_KEY = "Alt-Enter";

interface Note extends Tooltip {
  readonly problems: readonly Diagnostic[];
  /** For a screen reader. */
  readonly words: string;
}

const setNote = StateEffect.define<Note | null>();

const note = StateField.define<Note | null>({
  create: () => null,
  update(shown, { effects, docChanged, state }) {
    const set = effects.find((it) => it.is(setNote));
    if (set) return set.value;
    if (docChanged) return null;
    const isChecked = effects.some((it) => it.is(setDiagnosticsEffect));
    return isChecked && shown?.problems.length ? noteAt(state, shown.pos) : shown;
  },
  provide: (field) => showTooltip.from(field),
});

function problemsAt(state: EditorState, offset: number): Diagnostic[] {
  const touched = diagnosticsOf(state).filter(({ from, to }) => from <= offset && offset <= to);
  // Between two tokens, the one that starts here is meant.
  const ahead = touched.filter(({ from, to }) => offset < to || from === to);
  return ahead.length ? ahead : touched;
}

function noteAt(state: EditorState, offset: number): Note | null {
  const problems = problemsAt(state, offset);
  if (!problems[0]) return null;
  const sentences = problems.map(
    ({ severity, message }) =>
      `${state.phrase(severity === "error" ? "Error" : "Warning")}: ${message}`,
  );
  const fix = problems.flatMap(({ actions = [] }) => actions)[0];
  if (fix) sentences.push(state.phrase("Press $1 to fix: $2", FIX_KEY.replace("-", "+"), fix.name));
  const create = (view: EditorView) => ({
    dom: element("div", "cm-infill-note", ...problems.map((it) => draw(view, it))),
  });
  return { pos: offset, problems, words: sentences.join(" "), create };
}

/** With the classes of CodeMirror's own tooltip, so that a theme styles both. */
function draw(view: EditorView, { severity, message, actions = [], from, to }: Diagnostic): Node {
  const buttons = actions.map(({ name, apply }) => {
    const button = element("button", "cm-diagnosticAction", name);
    button.type = "button";
    button.tabIndex = -1;
    button.title = FIX_KEY.replace("-", "+");
    // The editor keeps the focus, since losing it closes the note.
    button.onmousedown = (event) => event.preventDefault();
    button.onclick = () => apply(view, from, to);
    return button;
  });
  const text = element("span", "cm-diagnosticText", message);
  return element("div", `cm-diagnostic cm-diagnostic-${severity}`, text, ...buttons);
}

function show(next: Note | null): StateEffect<unknown>[] {
  return next
    ? [setNote.of(next), closeHoverTooltips, EditorView.announce.of(next.words)]
    : [setNote.of(null)];
}

const followCursor = EditorState.transactionExtender.of((transaction) => {
  const { startState: state, selection, docChanged, effects } = transaction;
  if (!selection || docChanged || effects.some((it) => it.is(setNote))) return null;
  const shown = state.field(note);
  const isMoved = transaction.isUserEvent("select") && selection.main.empty;
  const next = isMoved ? noteAt(state, selection.main.head) : null;
  const isSame =
    next?.words === shown?.words && next?.problems[0]?.from === shown?.problems[0]?.from;
  return isSame ? null : { effects: show(next) };
});

function goToProblem(direction: 1 | -1): Command {
  return (view) => {
    const { state } = view;
    const starts = diagnosticsOf(state).map(({ from }) => from);
    if (direction < 0) starts.reverse();
    const { head } = state.selection.main;
    const anchor = starts.find((start) => Math.sign(start - head) === direction) ?? starts[0];
    view.dispatch(
      anchor === undefined
        ? { effects: EditorView.announce.of(state.phrase("No problems")) }
        : { selection: { anchor }, effects: show(noteAt(state, anchor)), scrollIntoView: true },
    );
    return true;
  };
}

const applyFix: Command = (view) => {
  const { state } = view;
  const problem = problemsAt(state, state.selection.main.head).find((it) => it.actions?.length);
  problem?.actions?.[0]?.apply(view, problem.from, problem.to);
  return !!problem;
};

const explainCursor: Command = (view) => {
  const found = explain(view.state, view.state.selection.main.head);
  if (!found) return false;
  const { start, signature, label, type, summary } = found;
  const words = [signature ?? label, type, summary].filter(Boolean).join(". ");
  const create = () => ({ dom: cardOf(found) });
  view.dispatch({ effects: show({ pos: start, problems: [], words, create }) });
  return true;
};

const closeNote: Command = (view) => {
  if (!view.state.field(note)) return false;
  view.dispatch({ effects: show(null) });
  return true;
};

export const notes: Extension = [
  note,
  followCursor,
  EditorView.focusChangeEffect.of((_, hasFocus) => (hasFocus ? null : setNote.of(null))),
  // A click both opens the note and leaves the pointer on the problem, which is to be shown once.
  linter(null, {
    tooltipFilter(all, state) {
      const shown = state.field(note)?.problems ?? [];
      const rest = all.filter(({ message }) => !shown.some((it) => it.message === message));
      // For an empty list CodeMirror draws an empty tooltip, and for `null` none.
      return rest.length ? rest : (null as never);
    },
  }),
  Prec.high(
    keymap.of([
      { key: "F8", run: goToProblem(1), shift: goToProblem(-1) },
      { key: FIX_KEY, run: applyFix },
      { key: "F1", run: explainCursor },
      { key: "Escape", run: closeNote },
    ]),
  ),
];
