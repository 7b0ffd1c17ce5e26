export type { IcuFormats } from "./styles.js";
export { type IcuOptions, icuSyntax } from "./syntax.js";
