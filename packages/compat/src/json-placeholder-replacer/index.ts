import { JsonPlaceholderReplacer } from "./replacer.js";

export * from "./require.js";

/** What `require` gives. */
export default { JsonPlaceholderReplacer };
