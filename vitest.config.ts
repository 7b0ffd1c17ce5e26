import { defineConfig } from "vitest/config";

export default defineConfig({
  // Tests import packages by name and get their source, so no build stands between edit and run.
  ssr: { resolve: { conditions: ["@infill/source"] } },
  resolve: { conditions: ["@infill/source"] },
  test: {
    include: ["{packages,apps}/*/test/**/*.test.ts", "{examples/test,test}/**/*.test.ts"],
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});
