export { default, type Options, type Unresolved } from "./index.js";
