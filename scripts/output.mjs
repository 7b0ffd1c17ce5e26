import { resolve } from "node:path";

const COMMAND = /apps[\\/]cli[\\/]src(?![\\/](bin\.ts|envsubst))/;

/**
 * A bundler cuts the code that every start of the command loads into some twenty files, one for
 * each set of on-demand modules that shares a part of it, and each file slows the start. If every
 * such module also imports `main.ts`, that code stays in one.
 */
const keepStartWhole = {
  name: "keep-start-whole",
  setup(build) {
    build.onResolve({ filter: /^\./ }, ({ kind, importer, resolveDir, path }) => {
      const command = kind === "dynamic-import" && COMMAND.exec(importer);
      if (!command) return undefined;
      const source = importer.slice(0, command.index + command[0].length);
      return { path: resolve(resolveDir, path), namespace: "on-demand", pluginData: source };
    });
    build.onLoad({ filter: /./, namespace: "on-demand" }, ({ path, pluginData }) => ({
      contents: `import "./main.js"; export * from ${JSON.stringify(path)};`,
      resolveDir: pluginData,
    }));
  },
};

/** How tsup writes every build, of one package or of all as one. */
export const output = {
  target: "es2022",
  // Entries share chunks, so that no class is there twice.
  splitting: true,
  // Rollup then writes the CJS, and unlike esbuild it can `require` an ESM-only default export.
  treeshake: true,
  removeNodeProtocol: false,
  esbuildPlugins: [keepStartWhole],
  silent: true,
};
