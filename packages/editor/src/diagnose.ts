// The checker's problems as CodeMirror's diagnostics.
import type { Action, Diagnostic } from "@codemirror/lint";
import type { EditorState } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import type { Fix, Problem } from "@infill/check";
import { checkerOf, sourceOptionsOf } from "./options.js";

const MAX_QUOTED = 40;

export function problemsOf(state: EditorState): Problem[] {
  return checkerOf(state)?.check(state.doc.toString(), sourceOptionsOf(state)) ?? [];
}

export function toDiagnostic(state: EditorState, problem: Problem): Diagnostic {
  const { severity, message, fix, template, line } = problem;
  // A problem in another template is shown at the tag that leads there, and cannot be fixed here.
  const tag = problem.includedFrom?.at(-1);
  const { start, end } = tag ?? problem;
  return {
    from: Math.min(start, state.doc.length),
    to: Math.min(end, state.doc.length),
    severity,
    message: tag ? state.phrase("In $1, line $2: $3", template, line, message) : message,
    actions: fix && !tag && !state.readOnly ? [actionFor(problem, nameOf(state, fix))] : [],
  };
}

function actionFor({ message }: Problem, name: string): Action {
  function apply(view: EditorView, from: number): void {
    const { state } = view;
    if (state.readOnly) return;
    // The text may have changed since it was checked, and the old offsets would spoil it.
    const fix = problemsOf(state).find(
      (it) => !it.includedFrom?.length && it.start === from && it.message === message,
    )?.fix;
    if (!fix) return;
    view.dispatch({
      changes: { from: fix.start, to: fix.end, insert: fix.text },
      selection: { anchor: fix.start + state.toText(fix.text).length },
      effects: EditorView.announce.of(state.phrase("Fixed")),
      scrollIntoView: true,
      userEvent: "input.fix",
    });
    view.focus();
  }
  return { name, apply };
}

function nameOf(state: EditorState, { start, end, text }: Fix): string {
  if (!text) return state.phrase("Remove $", shorten(state.sliceDoc(start, end)));
  return state.phrase(start === end ? "Add $" : "Change to $", shorten(text));
}

function shorten(text: string): string {
  const letters = [...text.trim()];
  return letters.slice(0, MAX_QUOTED).join("") + (letters.length > MAX_QUOTED ? "…" : "");
}
