import { describe, expect, it } from "vitest";
import { open } from "./open.js";

describe.each([
  ["alone", {}],
  ["with basicSetup and HTML", { isFull: true }],
])("closing, %s", (_, options) => {
  it.each([
    ["{{", "{{‸}}"],
    ["{{ shop }}", "{{ shop }}‸"],
    ["{{#if total}}", "{{#if total}}‸{{/if}}"],
    ["{{#if total}}\n", "{{#if total}}\n‸\n{{/if}}"],
    ["{{#if total}}{{#if shop}}", "{{#if total}}{{#if shop}}‸{{/if}}{{/if}}"],
    ["{{#set a = 1}}", "{{#set a = 1}}‸"],
    ["{{> footer { a: 1 }", "{{> footer { a: 1 }‸}}"],
  ])("%j gives %j", async (keys, expected) => {
    const { type, text } = await open("", options);
    await type(keys);
    expect(await text()).toBe(expected);
  });

  it.each([
    "{{#if total > 1}}a{{:else}}{{ shop }}{{/if}}.",
    "{{#each items as item}}\n{{#if item.price}}{{ item.title }}{{/if}}\n{{/each}}\nBye",
    "{{> footer { a: { b: 1 } } }} {{ shop ?? '}}' }}",
    "{{! it's a note }} {{!-- and }} this --}}",
    "{{#raw}}{{ a }}{{/raw}}",
    "{{~#if total~}} a {{~/if~}}",
    "{{#if total}}a{{ /if }}",
    'a { b } {"n":{{total}}}',
  ])("leaves %j as it was typed", async (keys) => {
    const { type, text } = await open("", options);
    await type(keys);
    expect(await text()).toBe(`${keys}‸`);
  });

  it("takes the closer back with the opener", async () => {
    const { type, press, text } = await open("", options);
    await type("{{");
    await press("Backspace");
    expect(await text()).toBe("{‸");
  });

  it("closes a block on Enter, if its opener was left by an arrow", async () => {
    const { type, press, text } = await open("  ‸", options);
    await type("{{#if 1");
    await press("End", "Enter");
    expect(await text()).toBe("  {{#if 1}}\n  ‸\n  {{/if}}");
  });

  it("does not take a comparison for the end of an HTML tag", async () => {
    const { type, text } = await open("<p {{#if total ‸}}hidden{{/if}}", options);
    await type("> 1");
    expect(await text()).toBe("<p {{#if total > 1‸}}hidden{{/if}}");
  });
});

it.each([
  ["[[", "]]"],
  ["<%", "%>"],
  ["${", "}"],
  ["%", "%"],
  ["«", "»"],
  ["<@", "@>"],
])("closes and colours between %s and %s", async (a, b) => {
  const { type, text, texts } = await open("", { delimiters: [a, b] });
  await type(`${a}#if total${b}x ${a}shop${b}`);
  expect(await text()).toBe(`${a}#if total${b}x ${a}shop${b}‸${a}/if${b}`);
  expect(await texts(".cm-infill-name")).toEqual(["total", "shop"]);
});

it("completes and colours a token that has no closer", async () => {
  const { type, accept, text, texts } = await open("", { isShell: true });
  await type("$total in $sho");
  await accept("shop");
  expect(await text()).toBe("$total in $shop‸");
  expect(await texts(".cm-infill-tag")).toEqual(["$total", "$shop"]);
});

describe("completion", () => {
  it("lists fields with their type, and describes the selected one", async () => {
    const { type, texts } = await open("");
    await type("{{ customer.");
    await expect.poll(() => texts("[role=option]")).toEqual(["nametext", "nicktext, optional"]);
    await expect.poll(() => texts(".cm-completionInfo")).toEqual(["name textAs on the parcel"]);
  });

  it("offers only the filters that fit", async () => {
    const { type, texts } = await open("");
    await type("{{ items | ");
    await expect.poll(() => texts(".cm-completionLabel")).toContain("join");
    expect(await texts(".cm-completionLabel")).not.toContain("currency");
  });

  it.each([
    ["", "{{ tot", "total", "{{ total‸ }}"],
    ["{{ total }} ‸", "{{ total > 1 ? sho", "shop", "{{ total }} {{ total > 1 ? shop‸ }}"],
    ["", "{{tot", "total", "{{total‸}}"],
    ["{{ s‸tatsu }}", "t", "status", "{{ status‸ }}"],
    ["", "{{ shop | upp", "upper", "{{ shop | upper‸ }}"],
    ["", "{{ shop | trunc", "truncate", "{{ shop | truncate(‸) }}"],
    ["", "{{#ea", "each", "{{#each ‸}}{{/each}}"],
    ["", "{{#ra", "raw", "{{#raw}}‸{{/raw}}"],
    ["", "{{#se", "set", "{{#set ‸}}"],
    ["", "{{#if 1}}a{{/", "if", "{{#if 1}}a{{/if}}‸"],
    ["", "{{> old/f", "old/footer", "{{> old/footer‸}}"],
    ['{{ status == "‸" }}', "sh", "shipped", '{{ status == "shipped‸" }}'],
    [
      "{{#each items as row}}‸{{/each}}",
      "{{ row.ti",
      "title",
      "{{#each items as row}}{{ row.title‸ }}{{/each}}",
    ],
  ])("in %j, %j and %s give %j", async (doc, keys, label, expected) => {
    const { type, accept, text } = await open(doc);
    await type(keys);
    await accept(label);
    expect(await text()).toBe(expected);
  });

  it("gives one closer to an author who picks names and types the rest", async () => {
    const { type, accept, text } = await open("");
    await type("{{#i");
    await accept("if");
    await type("total}}{{ sho");
    await accept("shop");
    await type(" }}{{/if}}");
    expect(await text()).toBe("{{#if total}}{{ shop }}{{/if}}‸");
  });

  it.each(["Dear sho", "{{ shop ", "{{ total + 1", "{{ shop }}"])(
    "stays shut after %j",
    async (keys) => {
      const { page, type, texts } = await open("");
      await type(keys);
      await page.waitForTimeout(400);
      expect(await texts("[role=option]")).toEqual([]);
    },
  );
});

describe("one line", () => {
  it("ignores Enter, but for picking a completion", async () => {
    const { type, accept, press, text, page } = await open("", { oneLine: true, label: "Subject" });
    await type("a\n{{#if 1}}\n{{ sho");
    await accept("shop");
    await press("Shift+Enter", "ControlOrMeta+Enter");
    expect(await text()).toBe("a{{#if 1}}{{ shop‸ }}{{/if}}");
    const box = page.getByRole("textbox", { name: "Subject" });
    expect(await box.getAttribute("aria-multiline")).toBe("false");
  });

  it("joins pasted lines, and undoes that in one step", async () => {
    const { page, press, text } = await open("Re: ‸", { oneLine: true });
    await page.evaluate(() => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", "a\r\n\r\nb\n");
      window.view.contentDOM.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
    });
    expect(await text()).toBe("Re: a b‸");
    await press("ControlOrMeta+z");
    expect(await text()).toBe("Re: ‸");
  });
});

describe("inserting a field", () => {
  it.each([
    ["Hi ‸!", "customer.name", "Hi {{ customer.name }}‸!"],
    ["‸", "customer.nick", '{{ customer.nick ?? "" }}‸'],
    ["‸", "items", "{{#each items as item}}‸{{/each}}"],
    ["{{#if ‸}}a{{/if}}", "customer.nick", "{{#if customer.nick‸}}a{{/if}}"],
    ["{{ cust‸omer.name | upper }}", "shop", "{{ shop‸ | upper }}"],
    ["{‸{ total }}", "shop", "{{ total }}{{ shop }}‸"],
    ["{{! a‸b }}", "shop", "{{! ab }}{{ shop }}‸"],
    ['{{ shop ?? "a‸b" }}', "total", '{{ shop ?? "ab" }}{{ total }}‸'],
    ["{{ shop | up‸per }}", "total", "{{ shop | upper }}{{ total }}‸"],
    ["{{#each items as a}}‸{{/each}}", "a.title", "{{#each items as a}}{{ a.title }}‸{{/each}}"],
    ["{{#each items as a}}{{ ‸ }}", "a.title", "{{#each items as a}}{{ a.title‸ }}"],
  ])("in %j, %s gives %j", async (doc, path, expected) => {
    const { page, text } = await open(doc);
    await page.getByRole("button", { name: "Save" }).focus();
    await page.evaluate((path) => {
      const { view, editor } = window;
      const field = editor.fieldsAt(view).find((it) => it.path === path);
      editor.insertField(view, field);
    }, path);
    expect(await text()).toBe(expected);
    expect(await page.evaluate(() => window.view.hasFocus)).toBe(true);
  });
});
