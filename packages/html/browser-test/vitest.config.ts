import { defineConfig } from "vitest/config";

const resolve = { conditions: ["@infill/source"] };

export default defineConfig({
  root: import.meta.dirname,
  resolve,
  ssr: { resolve },
  test: { testTimeout: 90_000, hookTimeout: 90_000 },
});
