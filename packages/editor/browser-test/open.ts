import { afterAll, expect, onTestFinished } from "vitest";
import { startSite } from "./site.js";

const { browser, home, stop } = await startSite();
afterAll(stop);
const desktop = await browser.newPage();
await desktop.goto(home);

/** Shows an editor, in which `‸` marks the cursor. The test fails if the page logs an error. */
export async function open(doc, options = {}, device = undefined) {
  const page = device ? await browser.newPage(device) : desktop;
  if (device) await page.goto(home);
  else await page.mouse.move(0, 0);
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  onTestFinished(async () => {
    await (device ? page.close() : page.removeAllListeners());
    expect(errors).toEqual([]);
  });
  await page.evaluate((all) => window.mount(all), { doc, ...options });
  const texts = (selector) => page.locator(selector).allTextContents();
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  return {
    page,
    texts,
    press,
    type: (text) => page.keyboard.type(text),
    checked: () => page.waitForFunction(() => window.problems),
    spoken: () => page.textContent(".cm-announced"),
    text: () =>
      page.evaluate(() => {
        const { state } = window.view;
        const { head } = state.selection.main;
        return `${state.sliceDoc(0, head)}‸${state.sliceDoc(head)}`;
      }),
    /** Waits until an option is the selected one, and takes it. */
    async accept(label) {
      await expect.poll(() => texts("[aria-selected] .cm-completionLabel")).toEqual([label]);
      // CodeMirror ignores Enter in a list that has only just opened.
      await page.waitForTimeout(150);
      await press("Enter");
    },
  };
}
