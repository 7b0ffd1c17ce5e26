export { type RandomOptions, random } from "./plugin.js";
export type { UniqueScope } from "./unique.js";
