import { EditorState, type Extension, Prec } from "@codemirror/state";

/** The last three are CodeMirror's own. */
const russian = {
  Template: "Шаблон",
  Error: "Ошибка",
  Warning: "Предупреждение",
  "In $1, line $2: $3": "В шаблоне $1, строка $2: $3",
  "Change to $": "Заменить на $",
  "Add $": "Добавить $",
  "Remove $": "Удалить $",
  "Press $1 to fix: $2": "Нажмите $1, чтобы исправить: $2",
  Fixed: "Исправлено",
  "No problems": "Проблем нет",
  "Problems: $. F8 goes to the next.": "Проблем: $. F8 — перейти к следующей.",
  "Inserted $": "Вставлено: $",
  Completions: "Подсказки",
  Diagnostics: "Проблемы",
  close: "закрыть",
};

/** A host's own `EditorState.phrases` win over these. */
export function phrasesFor(locale = "en"): Extension {
  return /^ru(?![a-z])/i.test(locale) ? Prec.low(EditorState.phrases.of(russian)) : [];
}
