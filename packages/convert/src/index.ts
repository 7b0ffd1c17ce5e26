export { convert, dialectOf } from "./convert.js";
export type { Conversion, ConvertOptions, Dialect, Note } from "./model.js";
export { escapeLikeHandlebars, type OriginalOptions, renderOriginal } from "./original.js";
