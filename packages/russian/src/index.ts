export { russian } from "./plugin.js";
export { russianPlural } from "./plural.js";
