export { type CustomFunction, FunctionsHolder } from "./holder.js";
export { PowerReplace } from "./power.js";
export { SimpleReplace } from "./simple.js";
