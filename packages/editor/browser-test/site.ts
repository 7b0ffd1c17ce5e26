import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { build, defaultClientConditions, preview } from "vite";

/** Builds the page, serves it on loopback, and starts the browser that `CHROMIUM` names. */
export async function startSite() {
  const outDir = mkdtempSync(join(tmpdir(), "infill-editor-"));
  const config = {
    root: join(import.meta.dirname, "page"),
    logLevel: "error",
    resolve: { conditions: ["@infill/source", ...defaultClientConditions] },
    build: { outDir, emptyOutDir: true, minify: false },
  };
  await build(config);
  const server = await preview({ ...config, preview: { host: "127.0.0.1", port: 0 } });
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
    args: ["--disable-gpu", "--disable-background-networking", "--disable-component-update"],
  });
  return {
    browser,
    home: server.resolvedUrls.local[0],
    async stop() {
      await browser.close();
      await server.close();
      rmSync(outDir, { recursive: true });
    },
  };
}
