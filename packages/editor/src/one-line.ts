import { type ChangeSpec, EditorState, type Extension, Prec } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";

const joinLines = EditorState.transactionFilter.of((transaction) => {
  const { newDoc, docChanged, changes } = transaction;
  if (!docChanged || newDoc.lines === 1) return transaction;
  let inserted = "";
  changes.iterChanges((_fromA, _toA, _fromB, _toB, text) => {
    inserted += text.toString();
  });
  // A phone's Enter may come as input, without a key.
  if (/^\n\s*$/.test(inserted)) return [];
  const spaces = Array.from(
    newDoc.toString().matchAll(/\n+/g),
    ({ 0: breaks, index }): ChangeSpec => {
      const to = index + breaks.length;
      return { from: index, to, insert: index === 0 || to === newDoc.length ? "" : " " };
    },
  );
  return [transaction, { changes: spaces, sequential: true }];
});

export const oneLine: Extension = [
  joinLines,
  // A host's own Enter, to submit a form, goes first. The filter undoes that of the default keymap.
  Prec.low(keymap.of([{ key: "Enter", run: () => true, shift: () => true }])),
  EditorView.contentAttributes.of({ "aria-multiline": "false" }),
];
