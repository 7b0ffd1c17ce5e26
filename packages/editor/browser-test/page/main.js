import { html as htmlLanguage } from "@codemirror/lang-html";
import { EditorState } from "@codemirror/state";
import { createChecker } from "@infill/check";
import { createEngine } from "@infill/core";
import * as editor from "@infill/editor";
import { shellSyntax } from "@infill/env";
import { html } from "@infill/html";
import { logic } from "@infill/logic";
import { standard } from "@infill/preset";
import { basicSetup, EditorView, minimalSetup } from "codemirror";
import order from "./order.json";

const templates = { footer: "Yours, {{ shop }}", "old/footer": "Bye\n{{ shpo }}" };

/** The tests' handle on the page. In `doc`, a `‸` marks the cursor. */
window.mount = ({ doc = "", delimiters, isFull, isReadOnly, isPlain, isShell, ...options }) => {
  const engine = createEngine({
    plugins: [standard(), logic({ templates }), html()],
    ...(delimiters && { delimiters }),
    ...(isShell && { syntax: shellSyntax() }),
  });
  window.useSchema = (schema) => {
    window.checker = schema ? createChecker(engine, { schema, locale: options.locale }) : undefined;
  };
  window.useSchema(order);
  window.view?.destroy();
  window.problems = undefined;
  const onProblems = (problems) => {
    window.problems = problems;
  };
  window.view = new EditorView({
    parent: document.querySelector("#editor"),
    doc: doc.replace("‸", ""),
    selection: { anchor: Math.max(doc.indexOf("‸"), 0) },
    extensions: [
      isFull ? [basicSetup, htmlLanguage()] : minimalSetup,
      EditorView.lineWrapping,
      EditorState.readOnly.of(!!isReadOnly),
      isPlain ? [] : editor.infillEditor({ checker: () => window.checker, onProblems, ...options }),
    ],
  });
  window.view.focus();
};
window.editor = editor;
