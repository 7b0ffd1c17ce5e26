import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build, preview } from "vite";
import { afterAll, expect, onTestFinished } from "vitest";
import { GALLERY } from "../src/gallery.js";
import { toFragment } from "../src/share/link.js";
import { BLANK } from "../src/sketch.js";
import { launchChromium } from "./chromium.js";

// Importing this builds the page, serves it from a folder on loopback, and starts the browser.
const root = join(import.meta.dirname, "..");
const outDir = mkdtempSync(join(tmpdir(), "infill-playground-"));
const config = { root, logLevel: "warn", build: { outDir, emptyOutDir: true } };
await build(config);

// A worker is bound by the policy in its own response, not by the page's.
export const policy = /Policy"\s+content="(.*?)"/.exec(
  readFileSync(join(outDir, "index.html"), "utf8"),
)[1];
const headers = { "Content-Security-Policy": policy };
const server = await preview({
  ...config,
  base: "/some/folder/",
  preview: { host: "127.0.0.1", port: 0, headers },
});
const [home] = server.resolvedUrls.local;
const browser = await launchChromium();

afterAll(async () => {
  await browser.close();
  await server.close();
  rmSync(outDir, { recursive: true });
});

/** For `visit`: a link to a sketch with these fields. */
export const linkTo = async (fields) => ({ fragment: await toFragment({ ...BLANK, ...fields }) });
/** For `visit`: the example that is plain text. */
export const notification = await linkTo(GALLERY[1].sketch);

/** Opens the page. The test fails if it logs an error, or asks for anything outside its folder. */
export async function visit({ fragment = "", prepare = async () => {}, ...options } = {}) {
  const permissions = ["clipboard-read", "clipboard-write"];
  const context = await browser.newContext({ permissions, ...options });
  const [requests, errors] = [[], []];
  context.on("request", (request) => requests.push(request.url()));
  await prepare(context);
  const page = await context.newPage();
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  onTestFinished(async () => {
    await context.close();
    expect(errors).toEqual([]);
    expect(requests.filter((url) => !url.startsWith(home))).toEqual([]);
  });

  const settled = () => page.waitForSelector('#output[aria-busy="false"]', { state: "attached" });
  const editor = (name) => page.getByRole("textbox", { name, exact: true });
  const press = (name) => page.getByRole("button", { name, exact: true }).click();
  await page.goto(home + fragment);
  await settled();
  return {
    page,
    errors,
    requests,
    frame: page.frameLocator("#frame"),
    choose: (name) => page.getByRole("radio", { name, exact: true }).check(),
    editor,
    press,
    /** The text of an editor, as far as it is on the screen. */
    async read(name) {
      return (await editor(name).locator(".cm-line").allTextContents()).join("\n");
    },
    async write(name, text) {
      await editor(name).press("ControlOrMeta+a");
      await page.keyboard.press("Delete");
      await page.keyboard.insertText(text);
    },
    async textOf(selector) {
      await settled();
      return page.locator(selector).allTextContents();
    },
    async output() {
      await settled();
      return page.textContent("#output");
    },
    async copy(name) {
      await page.evaluate(() => navigator.clipboard.writeText(""));
      await press(name);
      const read = () => page.evaluate(() => navigator.clipboard.readText());
      await expect.poll(read).not.toBe("");
      return read();
    },
  };
}
