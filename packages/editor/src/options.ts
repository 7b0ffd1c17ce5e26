import { type EditorState, Facet, StateEffect, StateField } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";
import type { Checker, Problem, SourceOptions } from "@infill/check";
import { InfillError } from "@infill/core";

/** Options of `infillEditor`. */
export interface EditorOptions {
  /** A checker, or a function that gives the current one. While it gives none, the text is plain. */
  readonly checker: Checker | (() => Checker | undefined);
  /** For a subject: Enter does nothing, and pasted line breaks become spaces. */
  readonly oneLine?: boolean | undefined;
  /** What a screen reader calls the box. The default is "Template". */
  readonly label?: string | undefined;
  /** Of the editor's own words: Russian for `ru`, else English. Problems have the checker's. */
  readonly locale?: string | undefined;
  /** The template's `name`, `syntax` and `templates`, as for `checker.check`. */
  readonly source?: SourceOptions | undefined;
  /** Called after each check, also when it finds nothing. */
  readonly onProblems?: ((problems: readonly Problem[]) => void) | undefined;
}

export const editorOptions = Facet.define<EditorOptions, EditorOptions | undefined>({
  combine: (all) => all[0],
});

const checkerChanged = StateEffect.define();

/** Counts the calls of `recheck`. */
export const revision = StateField.define({
  create: () => 0,
  update: (count, { effects }) => count + Number(effects.some((it) => it.is(checkerChanged))),
});

/** Colours and checks the text again. Call it when the checker, or a template that it includes, has changed. */
export function recheck(view: EditorView): void {
  requireEditor(view.state);
  view.dispatch({ effects: checkerChanged.of(null) });
}

/** Whether the same text may be read differently in the two states. */
export function isReconfigured(before: EditorState, after: EditorState): boolean {
  return (
    before.facet(editorOptions) !== after.facet(editorOptions) ||
    before.field(revision, false) !== after.field(revision, false)
  );
}

export function checkerOf(state: EditorState): Checker | undefined {
  const checker = state.facet(editorOptions)?.checker;
  return typeof checker === "function" ? checker() : checker;
}

export function sourceOptionsOf(state: EditorState): SourceOptions | undefined {
  return state.facet(editorOptions)?.source;
}

export function requireEditor(state: EditorState): void {
  if (!state.facet(editorOptions)) {
    throw new InfillError("config", "This view does not have the infillEditor extension");
  }
}
