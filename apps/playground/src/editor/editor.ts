import { completionStatus, startCompletion } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { json } from "@codemirror/lang-json";
import { lintKeymap, setDiagnostics } from "@codemirror/lint";
import { Compartment, EditorState, type Extension } from "@codemirror/state";
import { EditorView, keymap, placeholder } from "@codemirror/view";
import type { Flaw, Span } from "../json.js";
import { completion } from "./complete.js";
import { type Dialect, dialect } from "./dialect.js";
import { highlighting } from "./highlight.js";
import type { Vocabulary } from "./suggest.js";

interface EditorOptions {
  readonly label: string;
  readonly hint: string;
  vocabulary(): Vocabulary;
  onChange(text: string): void;
}

/** One CodeMirror editor. Tab is left alone, so that it moves the focus as everywhere else. */
export class Editor {
  readonly #view: EditorView;
  readonly #extensions: Extension;
  readonly #language = new Compartment();

  constructor(parent: HTMLElement, { label, hint, vocabulary, onChange }: EditorOptions) {
    this.#extensions = [
      history(),
      keymap.of([...defaultKeymap, ...historyKeymap, ...lintKeymap]),
      placeholder(hint),
      highlighting(),
      completion(vocabulary),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) onChange(state.doc.toString());
      }),
    ];
    this.#view = new EditorView({ parent });
  }

  /** Starts afresh with `text`, and gives it back as the editor holds it: with LF for line ends. */
  load(text: string): string {
    const extensions = [this.#extensions, this.#language.of([])];
    this.#view.setState(EditorState.create({ doc: text, extensions }));
    return this.#view.state.doc.toString();
  }

  /** Without a dialect, the text is JSON that holds no templates. */
  readAs(reading: Dialect | undefined): void {
    const language = [reading?.isJson === false ? [] : json(), reading ? dialect.of(reading) : []];
    this.#view.dispatch({ effects: this.#language.reconfigure(language) });
  }

  underline(flaws: readonly Flaw[]): void {
    const diagnostics = flaws.map((flaw) => ({ ...flaw, severity: "error" as const }));
    this.#view.dispatch(setDiagnostics(this.#view.state, diagnostics));
  }

  /** Offers completions again if the visitor is waiting for some, now that there are more. */
  refreshCompletion(): void {
    const { state, hasFocus } = this.#view;
    const cursor = state.selection.main.head;
    const isWaiting =
      completionStatus(state) ||
      /\b(faker|chance)\.[\w.]*$/.test(state.sliceDoc(Math.max(cursor - 80, 0), cursor));
    if (hasFocus && isWaiting) startCompletion(this.#view);
  }

  lineOf(offset: number): number {
    return this.#view.state.doc.lineAt(offset).number;
  }

  select({ from, to }: Span): void {
    const end = this.#view.state.doc.length;
    const selection = { anchor: Math.min(from, end), head: Math.min(to, end) };
    this.#view.dispatch({ selection, scrollIntoView: true });
    this.#view.focus();
  }
}
