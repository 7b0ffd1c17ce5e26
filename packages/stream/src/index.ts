export { renderStream, type StreamOptions } from "./stream.js";
