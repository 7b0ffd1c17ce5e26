export { url } from "./plugin.js";
