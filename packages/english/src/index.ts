export type { Overrides } from "./overrides.js";
export { type EnglishOptions, english } from "./plugin.js";
