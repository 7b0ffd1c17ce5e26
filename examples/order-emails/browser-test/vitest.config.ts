import { defineConfig } from "vitest/config";

export default defineConfig({
  root: import.meta.dirname,
  test: {
    fileParallelism: false,
    testTimeout: 90_000,
    expect: { poll: { timeout: 20_000 } },
  },
});
