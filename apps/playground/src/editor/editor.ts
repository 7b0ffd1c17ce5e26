import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { html } from "@codemirror/lang-html";
import { json } from "@codemirror/lang-json";
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { lintKeymap } from "@codemirror/lint";
import { Compartment, EditorState, type Extension } from "@codemirror/state";
import { EditorView, keymap, lineNumbers, placeholder } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import type { Span } from "../json.js";
import { reportedProblems } from "./reported.js";

/** What the text around the tokens is. HTML is only coloured: no tag closes itself. */
const LANGUAGES = { text: [], json: json(), html: html({ matchClosingTags: false }).language };
export type Language = keyof typeof LANGUAGES;

const COLOURS = HighlightStyle.define([
  { tag: tags.propertyName, class: "json-key" },
  { tag: [tags.number, tags.bool, tags.null], class: "json-literal" },
  { tag: [tags.punctuation, tags.comment], class: "json-sign" },
  { tag: [tags.tagName, tags.attributeName, tags.angleBracket], class: "html-tag" },
]);

interface EditorOptions {
  readonly label: string;
  readonly hint: string;
  readonly extensions?: Extension;
  onChange(text: string): void;
}

/** One CodeMirror editor. Tab is left alone, so that it moves the focus as everywhere else. */
export class Editor {
  readonly view: EditorView;
  readonly #extensions: Extension;
  readonly #language = new Compartment();

  constructor(parent: HTMLElement, { label, hint, extensions = [], onChange }: EditorOptions) {
    this.#extensions = [
      extensions,
      history(),
      keymap.of([...defaultKeymap, ...historyKeymap, ...lintKeymap]),
      lineNumbers(),
      placeholder(hint),
      syntaxHighlighting(COLOURS),
      reportedProblems(),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) onChange(state.doc.toString());
      }),
    ];
    this.view = new EditorView({ parent });
  }

  /** Starts afresh with `text`, and gives it back as the editor holds it: with LF for line ends. */
  load(text: string): string {
    const language = this.#language.of(this.#language.get(this.view.state) ?? []);
    this.view.setState(EditorState.create({ doc: text, extensions: [this.#extensions, language] }));
    return this.view.state.doc.toString();
  }

  readAs(language: Language): void {
    if (this.#language.get(this.view.state) === LANGUAGES[language]) return;
    this.view.dispatch({ effects: this.#language.reconfigure(LANGUAGES[language]) });
  }

  select({ from, to }: Span): void {
    const end = this.view.state.doc.length;
    const selection = { anchor: Math.min(from, end), head: Math.min(to, end) };
    this.view.dispatch({ selection, scrollIntoView: true });
    this.view.focus();
  }
}
