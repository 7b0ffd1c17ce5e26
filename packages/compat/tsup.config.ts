import { existsSync } from "node:fs";
import { defineConfig, type Options } from "tsup";
import shared from "../../tsup.config.js";

type Entries = Record<string, string>;

const base = shared as Options & { entry: Entries; dts: { entry: Entries } };

// `require` must give what the original's gives, which is often one function or object. Where
// that differs from what `import` gives, the entry has a `require.ts` beside its `index.ts`.
const required: Entries = Object.fromEntries(
  Object.keys(base.dts.entry)
    .map((name) => name.replace(/index$/, "require"))
    .map((name) => [name, `./src/${name}.ts`] as const)
    .filter(([, file]) => existsSync(file)),
);

export default defineConfig({
  ...base,
  entry: { ...base.entry, ...required },
  dts: { entry: { ...base.dts.entry, ...required } },
  cjsInterop: true,
  // As a dependency it would bring chance, its peer, to the users of every entry.
  noExternal: ["@infill/chance"],
});
