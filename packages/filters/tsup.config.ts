import { defineConfig, type Options } from "tsup";
import shared from "../../tsup.config.js";

const { entry } = shared as Options;

export default defineConfig({
  ...shared,
  // A bundler cannot tell that building a description has no side effects, but it can drop a whole
  // file. So the plugins get one apart from `escapeHtml`. One for each would slow the command's start.
  entry: { ...entry, escape: "./src/escapes/escape.ts", plugins: "./src/plugins.ts" },
});
