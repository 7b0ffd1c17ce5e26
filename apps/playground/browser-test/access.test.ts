import axe from "axe-core";
import { describe, expect, it } from "vitest";
import { notification, visit } from "./site.js";

async function violationsOf(page) {
  await page.evaluate(axe.source);
  // What is in the frame is the visitor's own page.
  const { violations } = await page.evaluate("axe.run({ preload: false, iframes: false })");
  return violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
}

describe.each(["light", "dark"])("in the %s theme", (colorScheme) => {
  it.each([360, 768, 1280])("fits %i pixels, and passes axe", async (width) => {
    const viewport = { width, height: 900 };
    const { page, press, choose, write, output } = await visit({
      colorScheme,
      viewport,
      hasTouch: width < 1000,
    });
    const steps = [
      () => choose("Includes"),
      () => choose("Reference"),
      () => press("Insert field"),
      () =>
        page.keyboard
          .press("Escape")
          .then(() => write("Template", "{{ order.coupon }} {{ order }} {{ a b }}")),
      () => choose("Source"),
      async () => {
        await press("Convert…");
        await page.getByLabel("Paste it here").fill("{{{ shout a }}}");
        await page.locator("#notes li").first().waitFor();
      },
      () => press("Cancel").then(() => press("Notification")),
      () => press("Config object"),
      () => write("Template", `["{{ ${"long".repeat(60)} }}"]`),
    ];
    for (const step of steps) {
      await step();
      await output();
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
      expect(await violationsOf(page)).toEqual([]);
    }
  });
});

it("follows the system's theme until another is chosen", async () => {
  const { page, press } = await visit({ colorScheme: "dark" });
  const paper = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  expect(await paper()).toBe("rgb(24, 23, 21)");
  await press("Dark theme");
  await page.reload();
  expect(await paper()).toBe("rgb(247, 244, 237)");
});

it("lets Tab reach every control, through the editors", async () => {
  const { page } = await visit(notification);
  const stops = [];
  while (stops.at(-1) !== "Share link" && stops.length < 40) {
    await page.keyboard.press("Tab");
    stops.push(
      await page.evaluate(() => {
        const { ariaLabel, name, textContent } = document.activeElement;
        return ariaLabel || name || textContent;
      }),
    );
  }
  expect(stops).toEqual([
    ...["Docs", "Language", "Dark theme", "Order email", "Notification", "Config object"],
    ...["Russian plurals", "Fixtures", "Story", "Prompt with JSON"],
    ...["Insert field", "Convert…", "format", "Template", expect.stringContaining("Hi Ada")],
    ...["input", "Data", "aid", expect.stringContaining("order.total"), "escape", "logic"],
    ...["Opening delimiter", "Closing delimiter", "missing", "invalid", "locale", "seed"],
    ...["Another draw", "Copy as TypeScript", "Copy as CLI command", "Share link"],
  ]);
});
