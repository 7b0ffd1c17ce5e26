export { composeSyntax, type ShellSyntaxOptions, shellSyntax } from "./syntax.js";
