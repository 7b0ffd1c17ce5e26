export type { Options, Unresolved } from "./options.js";
export { placeholder, placeholder as default, replace } from "./placeholder.js";
