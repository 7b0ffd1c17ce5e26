// Underlines what only the worker knows, such as a value that the data lacks.
import { type Diagnostic, linter } from "@codemirror/lint";
import { type Extension, StateEffect, StateField } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";
import type { Problem } from "../render/report.js";

const report = StateEffect.define<readonly Diagnostic[]>();

/** An edit outdates them, and brings a new report. */
const reported = StateField.define<readonly Diagnostic[]>({
  create: () => [],
  update: (before, { effects, docChanged }) =>
    effects.find((effect) => effect.is(report))?.value ?? (docChanged ? [] : before),
});

export function reportedProblems(): Extension {
  return [
    reported,
    linter(({ state }) => state.field(reported), {
      delay: 300,
      needsRefresh: ({ state, startState }) => state.field(reported) !== startState.field(reported),
    }),
  ];
}

export function underline(view: EditorView, problems: readonly Problem[]): void {
  const end = view.state.doc.length;
  const diagnostics = problems.flatMap(({ message, place, isWarning }): Diagnostic[] => {
    const severity = isWarning ? "warning" : "error";
    return place && place.to <= end ? [{ message, severity, from: place.from, to: place.to }] : [];
  });
  if (!diagnostics.length && !view.state.field(reported).length) return;
  view.dispatch({ effects: report.of(diagnostics) });
}
