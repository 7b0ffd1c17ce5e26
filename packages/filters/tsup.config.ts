import { defineConfig, type Options } from "tsup";
import shared from "../../tsup.config.js";

const { entry } = shared as Options;
const PLUGINS = ["text", "lists", "math", "intl", "hints", "escapes"];

export default defineConfig({
  ...shared,
  // A bundler cannot tell that building a description has no side effects, but it can drop a whole
  // file. With these as entries the index only re-exports, so one import does not bring the rest.
  entry: {
    ...entry,
    "parts/escape": "./src/escapes/escape.ts",
    ...Object.fromEntries(PLUGINS.map((name) => [`parts/${name}`, `./src/${name}/plugin.ts`])),
  },
});
