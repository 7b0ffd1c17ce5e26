export { default, type TokenReplacerOptions } from "./index.js";
