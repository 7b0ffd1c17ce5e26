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
export { type Matcher, matcher } from "./matcher.js";
export { escapes, hints, intl, lists, math, text } from "./plugins.js";
