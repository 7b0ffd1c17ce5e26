import { completionStatus } from "@codemirror/autocomplete";
import { type Diagnostic, forEachDiagnostic, linter, setDiagnosticsEffect } from "@codemirror/lint";
import { EditorState, type Extension, StateField, type Transaction } from "@codemirror/state";
import { EditorView, logException } from "@codemirror/view";
import { problemsOf, toDiagnostic } from "./diagnose.js";
import { editorOptions, isReconfigured } from "./options.js";

/** How long typing must pause before the text is checked, in milliseconds. */
const PAUSE = 300;

function check({ state }: EditorView): Diagnostic[] {
  const found = problemsOf(state);
  try {
    state.facet(editorOptions)?.onProblems?.(found);
  } catch (error) {
    logException(state, error, "onProblems");
  }
  return found.map((problem) => toDiagnostic(state, problem));
}

/** Those now underlined, in order, each where the edits since the check have moved it. */
export function diagnosticsOf(state: EditorState): Diagnostic[] {
  const all: Diagnostic[] = [];
  forEachDiagnostic(state, (diagnostic, from, to) => all.push({ ...diagnostic, from, to }));
  return all.sort((a, b) => a.from - b.from || a.to - b.to);
}

const markInvalid = EditorView.contentAttributes.of(({ state }) => ({
  "aria-invalid": String(diagnosticsOf(state).some(({ severity }) => severity === "error")),
}));

/** How many problems a check has found. Not while an option is being chosen, since that is read out. */
function countIn({ effects, startState }: Transaction): number | undefined {
  const found = effects.find((it) => it.is(setDiagnosticsEffect))?.value;
  return found && completionStatus(startState) !== "active" ? found.length : undefined;
}

const announcedCount = StateField.define({
  create: () => 0,
  update: (count, transaction) => countIn(transaction) ?? count,
});

/** An underline is silent, so a screen reader is told when their number changes. */
const announceCount = EditorState.transactionExtender.of((transaction) => {
  const { startState: state } = transaction;
  const count = countIn(transaction);
  if (count === undefined || count === state.field(announcedCount)) return null;
  const words = count
    ? state.phrase("Problems: $. F8 goes to the next.", count)
    : state.phrase("No problems");
  return { effects: EditorView.announce.of(words) };
});

export const problems: Extension = [
  linter(check, {
    delay: PAUSE,
    needsRefresh: ({ startState, state }) => isReconfigured(startState, state),
  }),
  markInvalid,
  announcedCount,
  announceCount,
];
