export { infillEditor } from "./extension.js";
export { fieldsAt, insertField } from "./fields.js";
export { type EditorOptions, recheck } from "./options.js";
