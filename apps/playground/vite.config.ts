import { defaultClientConditions, defineConfig } from "vite";
import { docsSite } from "./docs-site.js";

export default defineConfig({
  // Relative addresses let the built page be served from any folder.
  base: "./",
  plugins: [docsSite()],
  resolve: { conditions: ["@infill/source", ...defaultClientConditions] },
  // Only a module worker can load Faker and Chance on demand.
  worker: { format: "es" },
  // Vite does not look inside a worker, and would reload the page on meeting what that imports.
  optimizeDeps: { entries: ["index.html", "src/render/worker.ts"] },
  build: {
    target: "es2022",
    chunkSizeWarningLimit: 1000,
    rolldownOptions: {
      output: { codeSplitting: { groups: [{ name: "codemirror", test: /@codemirror|@lezer/ }] } },
    },
  },
});
