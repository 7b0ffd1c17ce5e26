export { patternSyntax } from "./pattern.js";
export { prefixSyntax } from "./prefix.js";
export * from "./presets.js";
