import { join } from "node:path";
import axe from "axe-core";
import { describe, expect, it } from "vitest";
import { open } from "./open.js";

describe("highlighting", () => {
  it("wins over the colours of HTML", async () => {
    const { page, texts } = await open('<a href="/{{ shop | uri }}">{{! b }}</a>', {
      isFull: true,
    });
    expect(await texts(".cm-infill-tag")).toEqual(["{{ shop | uri }}", "{{! b }}"]);
    const colours = await page
      .getByText("uri")
      .evaluateAll((all) => all.map((it) => getComputedStyle(it).color));
    expect(colours).toEqual(["rgb(26, 82, 150)"]);
  });

  it("reaches the end of a long text, and follows edits there", async () => {
    const { press, type, texts } = await open(
      `${"{{ shop }} and so on\n".repeat(3000)}{{ total }}`,
    );
    await press("ControlOrMeta+End");
    await expect.poll(() => texts(".cm-infill-name")).toContain("total");
    await type("{{ status }}");
    await expect.poll(() => texts(".cm-infill-name")).toContain("status");
  });
});

describe("problems", () => {
  it("are fixed by one click in the hover, which can be undone", async () => {
    const { page, checked, text, press } = await open("\n\n\n\nHi {{ customer.nmae }}!");
    await checked();
    await page.getByText("nmae").hover();
    await page.getByRole("button", { name: "Change to name" }).click();
    expect(await text()).toBe("\n\n\n\nHi {{ customer.name‸ }}!");
    await press("ControlOrMeta+z");
    expect(await text()).toContain("nmae");
  });

  it("are shown once after a click", async () => {
    const { page, checked, texts } = await open("\n\n\n{{ shpo }}");
    await checked();
    await page.getByText("shpo").hover();
    await page.waitForSelector(".cm-tooltip-lint");
    await page.getByText("shpo", { exact: true }).click();
    await page.waitForTimeout(600);
    expect(await texts(".cm-diagnostic")).toHaveLength(1);
  });

  it("are reached, heard and fixed by keyboard", async () => {
    const { page, press, text, spoken } = await open("a {{ shpo }}{{ customer.nick }}");
    const invalid = () => page.getByRole("textbox").getAttribute("aria-invalid");
    await expect.poll(spoken).toBe("Problems: 2. F8 goes to the next.");
    expect(await invalid()).toBe("true");
    await press("F8");
    expect(await spoken()).toMatch(/^Error: .*shpo.* Press Alt\+Enter to fix: Change to shop$/);
    await press("Shift+F8", "Alt+Enter", "F8", "Alt+Enter");
    expect(await text()).toBe('a {{ shop‸ }}{{ customer.nick ?? "" }}');
    await expect.poll(spoken).toBe("No problems");
    expect(await invalid()).toBe("false");
    await press("Tab");
    expect(await page.evaluate(() => document.activeElement.textContent)).toBe("Save");
  });

  it("are fixed in the right place after an edit that is not checked yet", async () => {
    const { checked, type, press, text } = await open("{{‸ shpo }}");
    await checked();
    await type("   ");
    await press("Alt+Enter");
    expect(await text()).toBe("{{    shop‸ }}");
  });

  it("of an include are shown at its tag, without a fix", async () => {
    const { checked, press, texts } = await open("Some text {{> old/footer }}");
    await checked();
    await press("F8");
    expect(await texts(".cm-lintRange")).toEqual(["{{> old/footer }}"]);
    expect(await texts(".cm-diagnostic")).toEqual([
      expect.stringMatching(/^In old.footer, line 2/),
    ]);
    expect(await texts(".cm-diagnosticAction")).toEqual([]);
    await press("Escape");
    expect(await texts(".cm-diagnostic")).toEqual([]);
  });

  it("follow the checker after recheck", async () => {
    const { page, checked, texts } = await open("{{ shop }}");
    await checked();
    const use = (schema) =>
      page.evaluate((schema) => {
        window.useSchema(schema);
        window.editor.recheck(window.view);
      }, schema);
    await use({ type: "object", properties: { shop: { type: "string" } } });
    await expect.poll(() => texts(".cm-lintRange-error")).toEqual(["{{ shop }}"]);
    await use(null);
    await expect.poll(() => texts(".cm-lintRange, .cm-infill-tag")).toEqual([]);
  });

  it("are worded in Russian", async () => {
    const { page, checked, press, spoken } = await open(" {{ shpo }}", { locale: "ru-RU" });
    await checked();
    await press("F8");
    expect(await spoken()).toMatch(/^Ошибка: .*Заменить на shop$/);
    expect(await page.getByRole("textbox", { name: "Шаблон" }).count()).toBe(1);
  });

  it("are not fixed in a text that is read-only", async () => {
    const { checked, press, text, texts } = await open(" {{ shpo }}", { isReadOnly: true });
    await checked();
    await press("F8", "Alt+Enter");
    expect(await text()).toBe(" ‸{{ shpo }}");
    expect(await texts(".cm-diagnosticAction")).toEqual([]);
  });
});

it("describes a field under the pointer, with its description as text", async () => {
  const { page, texts } = await open("{{ shop }}");
  await page.getByText("shop").hover();
  await expect.poll(() => texts(".cm-infill-card")).toEqual(["shop textThe shop's <b>name</b>"]);
});

it("describes the filter at the cursor on F1", async () => {
  const { press, spoken, texts } = await open("{{ shop | trun‸cate(9) }}");
  await press("F1");
  expect(await spoken()).toMatch(/^truncate\(length/);
  expect(await texts(".cm-infill-title")).toEqual([expect.stringMatching(/^truncate\(length/)]);
});

const email = `{{! Sent when an order is paid }}
<h1>Thank you, {{ customer.nmae }}!</h1>
{{#each items as item}}
  <p>{{ @number }}. {{ item.title | truncate(40) }}</p>
{{/each}}
{{#if status == "shiped"}}It is on its way.{{/if}}
{{> footer }}
Total: `;

describe.each(["light", "dark"])("on a %s page", (colorScheme) => {
  it.each([360, 1100])("fits %i pixels, and passes axe", async (width) => {
    const isPhone = width < 500;
    const device = { colorScheme, viewport: { width, height: 560 }, hasTouch: isPhone };
    const { page, checked, press, type, text } = await open(email, {}, device);
    await page.evaluate(axe.source);
    async function inspect(step, selector) {
      await page.waitForSelector(selector);
      await page.waitForTimeout(200);
      const folder = process.env.SCREENSHOTS;
      if (folder)
        await page.screenshot({ path: join(folder, `${step}-${colorScheme}-${width}.png`) });
      for (const tooltip of await page.locator(".cm-tooltip").all()) {
        const box = await tooltip.boundingBox();
        expect([box.x >= 0, box.x + box.width <= width]).toEqual([true, true]);
      }
      const { violations } = await page.evaluate("axe.run({ preload: false })");
      const found = violations.flatMap(({ id, nodes }) => nodes.map((it) => `${id}: ${it.target}`));
      // CodeMirror's list scrolls by the arrow keys while the focus stays in the text. axe cannot tell.
      expect(found.filter((it) => !it.startsWith("scrollable-region-focusable: #cm-ac-"))).toEqual(
        [],
      );
    }
    const touch = (locator) => (isPhone ? locator.tap() : locator.click());
    await checked();
    await touch(page.getByText("nmae"));
    await inspect("problem", ".cm-infill-note");
    await touch(page.getByRole("button", { name: "Change to name" }));
    expect(await text()).toContain("customer.name‸");
    await press("F1");
    await inspect("card", ".cm-infill-card");
    await press("ControlOrMeta+End");
    await type("{{ total | ");
    await inspect("completion", ".cm-completionInfo");
  });
});
