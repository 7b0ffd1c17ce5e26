export { escapes } from "./escapes/plugin.js";
export { hints } from "./hints/plugin.js";
export { intl } from "./intl/plugin.js";
export { lists } from "./lists/plugin.js";
export { math } from "./math/plugin.js";
export { text } from "./text/plugin.js";
