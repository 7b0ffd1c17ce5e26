import { defineConfig, type Options } from "tsup";
import shared from "../../tsup.config.js";

const { entry } = shared as Options;

export default defineConfig({
  ...shared,
  // A bundler cannot tell that building a description has no side effects, but it can drop a whole
  // file. With the escapes in one of their own, `escapeHtml` does not bring every filter along.
  entry: { ...entry, escape: "./src/escapes/escape.ts" },
});
