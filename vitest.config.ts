import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const timeouts = { testTimeout: 120_000, hookTimeout: 300_000 };
const builtCore = fileURLToPath(new URL("packages/core/dist/index.js", import.meta.url));

export default defineConfig({
  test: {
    // By default one core is left free, which on a machine with two doubles the time.
    maxWorkers: "100%",
    projects: [
      {
        // Tests import packages by name and get their source: no build between edit and run.
        ssr: { resolve: { conditions: ["@infill/source"] } },
        resolve: { conditions: ["@infill/source"] },
        test: {
          ...timeouts,
          name: "source",
          include: ["{packages,apps}/*/test/**/*.test.ts", "{examples/test,test}/**/*.test.ts"],
        },
      },
      {
        resolve: { alias: { "@infill/core": builtCore } },
        test: {
          ...timeouts,
          name: "built core, no eval",
          include: ["packages/core/test/*.test.ts"],
          exclude: ["**/types.test.ts"],
          execArgv: ["--disallow-code-generation-from-strings"],
        },
      },
    ],
  },
});
