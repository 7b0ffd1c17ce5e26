export { type ShellSyntaxOptions, shellSyntax } from "./syntax.js";
