import { defineConfig, type Options } from "tsup";
import shared from "../../tsup.config.js";

const { entry } = shared as Options;

export default defineConfig({
  ...shared,
  // With the dictionaries in a chunk of their own, the index only re-exports, and bundlers can
  // drop them for whoever imports just `russianPlural`.
  entry: { ...entry, plugin: "./src/plugin.ts" },
  esbuildOptions(options) {
    options.charset = "utf8";
  },
});
