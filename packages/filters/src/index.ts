export {
  escapeCsv,
  escapeHeader,
  escapeHtml,
  escapeHttpHeader,
  escapeJsonString,
  escapeShell,
  escapeUri,
  escapeXml,
} from "./escapes/escape.js";
export { escapes } from "./escapes/plugin.js";
export { hints } from "./hints/plugin.js";
export { intl } from "./intl/plugin.js";
export { lists } from "./lists/plugin.js";
export { type Matcher, matcher } from "./matcher.js";
export { math } from "./math/plugin.js";
export { text } from "./text/plugin.js";
