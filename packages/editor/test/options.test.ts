import { EditorState } from "@codemirror/state";
import { createChecker } from "@infill/check";
import { createEngine } from "@infill/core";
import { fieldsAt, infillEditor, insertField, recheck } from "@infill/editor";
import { expect, it } from "vitest";

const engine = createEngine();
const checker = createChecker(engine);

it.each([undefined, {}, { checker: engine }])("refuses what is no checker (%#)", (options) => {
  expect(() => infillEditor(options)).toThrow('"checker" must be made by createChecker');
});

it("refuses an unknown option", () => {
  expect(() => infillEditor({ checker, oneline: true })).toThrow("oneline");
});

it.each([fieldsAt, insertField, recheck])("says that the extension is missing (%#)", (call) => {
  expect(() => call({ state: EditorState.create() })).toThrow("does not have the infillEditor");
});

it.each([
  ["\n", "ab"],
  ["x\ny", "ax yb"],
  ["x\r\n\r\ny\n", "ax y b"],
])("keeps one line when %j is inserted", (insert, expected) => {
  const extensions = infillEditor({ checker, oneLine: true });
  const { state } = EditorState.create({ doc: "ab", extensions }).update({
    changes: { from: 1, insert },
  });
  expect(state.doc.toString()).toBe(expected);
});

it("lets a host's phrases win over its own", () => {
  const own = EditorState.phrases.of({ Error: "Сбой" });
  const state = EditorState.create({ extensions: [infillEditor({ checker, locale: "ru" }), own] });
  expect([state.phrase("Error"), state.phrase("Fixed")]).toEqual(["Сбой", "Исправлено"]);
});
