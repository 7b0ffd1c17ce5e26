import { JsonPlaceholderReplacer } from "./replacer.js";

export type { BuildOptions } from "./engine.js";
export { JsonPlaceholderReplacer, type VariableMap } from "./replacer.js";
export type { DelimiterTag } from "./tags.js";

/** The module as a whole, which is what Node's default import of the original gives. */
export default { JsonPlaceholderReplacer };
