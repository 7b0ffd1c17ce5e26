import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { checkOptions, InfillError } from "@infill/core";
import { closing } from "./closing.js";
import { completion } from "./completion.js";
import { highlighting } from "./highlighting.js";
import { hover } from "./hover.js";
import { notes } from "./notes.js";
import { oneLine } from "./one-line.js";
import { type EditorOptions, editorOptions, revision } from "./options.js";
import { phrasesFor } from "./phrases.js";
import { problems } from "./problems.js";
import { theme } from "./theme.js";

/** A CodeMirror 6 extension for templates: highlighting, problems with their fixes, completion and hover. */
export function infillEditor(options: EditorOptions): Extension {
  const checker = options?.checker;
  if (typeof checker !== "function" && typeof checker?.highlight !== "function") {
    const message = '"checker" must be made by createChecker, or be a function that gives one';
    throw new InfillError("config", message, { setting: "checker" });
  }
  checkOptions(options, ["checker", "oneLine", "label", "locale", "source", "onProblems"]);
  return [
    editorOptions.of(options),
    revision,
    phrasesFor(options.locale),
    // Without a tabindex, tools take a box that scrolls for one that a keyboard cannot reach.
    EditorView.contentAttributes.compute([], (state) => ({
      "aria-label": options.label ?? state.phrase("Template"),
      tabindex: "0",
    })),
    options.oneLine ? oneLine : [],
    theme,
    highlighting,
    problems,
    notes,
    completion,
    hover,
    closing,
  ];
}
