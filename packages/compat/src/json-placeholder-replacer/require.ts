export type { BuildOptions } from "./engine.js";
export { JsonPlaceholderReplacer, type VariableMap } from "./replacer.js";
export type { DelimiterTag } from "./tags.js";
