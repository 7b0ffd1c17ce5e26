import { type Diagnostic, forEachDiagnostic, linter, setDiagnosticsEffect } from "@codemirror/lint";
import { EditorState, type Extension, StateField } from "@codemirror/state";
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

const lastChecked = StateField.define<readonly Diagnostic[]>({
  create: () => [],
  update: (last, { effects }) => effects.find((it) => it.is(setDiagnosticsEffect))?.value ?? last,
  provide: (field) =>
    EditorView.contentAttributes.from(field, (all) => ({
      "aria-invalid": String(all.some(({ severity }) => severity === "error")),
    })),
});

/** An underline is silent, so a screen reader is told when their number changes. */
const announceCount = EditorState.transactionExtender.of(({ effects, startState }) => {
  const count = effects.find((it) => it.is(setDiagnosticsEffect))?.value.length;
  if (count === undefined || count === startState.field(lastChecked).length) return null;
  const words = count
    ? startState.phrase("Problems: $. F8 goes to the next.", count)
    : startState.phrase("No problems");
  return { effects: EditorView.announce.of(words) };
});

export const problems: Extension = [
  linter(check, {
    delay: PAUSE,
    needsRefresh: ({ startState, state }) => isReconfigured(startState, state),
  }),
  lastChecked,
  announceCount,
];
