/** How tsup writes every build, of one package or of all as one. */
export const output = {
  target: "es2022",
  // Entries share chunks, so that no class is there twice.
  splitting: true,
  // Rollup then writes the CJS, and unlike esbuild it can `require` an ESM-only default export.
  treeshake: true,
  removeNodeProtocol: false,
  silent: true,
};
