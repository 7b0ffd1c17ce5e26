export { file } from "./plugin.js";
