export { type HtmlOptions, html, markup } from "./plugin.js";
export { findUnprotected, type Unprotected } from "./unprotected.js";
