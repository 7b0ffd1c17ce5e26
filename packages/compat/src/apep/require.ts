export { default, type Source, type TextGenerator } from "./index.js";
