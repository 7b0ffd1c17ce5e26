import { expect, it } from "vitest";
import { linkTo, visit } from "./site.js";

const start = await linkTo({ template: "Mine", data: '{ "pets": ["owl", "<cat>"] }' });

it("offers to convert what is pasted", async () => {
  const { page, editor, press, read, output, textOf } = await visit(start);
  const liquid = "{% for pet in pets %}{{ pet | upcase }} {% endfor %}";
  await page.evaluate((text) => navigator.clipboard.writeText(text), liquid);
  await editor("Template").press("ControlOrMeta+a");
  await page.keyboard.press("ControlOrMeta+v");
  await expect.poll(() => textOf("#offer")).toEqual(["This looks like Liquid. Convert it"]);
  await press("Convert it");
  await press("Use it");
  expect(await read("Template")).toContain("{{#each pets");
  expect(await output()).toBe("OWL <CAT> ");
});

it("converts Handlebars with its escaping, and a partial", async () => {
  const { page, press, output } = await visit(start);
  await press("Convert…");
  await page.getByLabel("Paste it here").fill("{{#each pets}}<i>{{this}}</i>{{/each}}{{> end}}");
  await press("Use it");
  await press("Convert…");
  await page.getByLabel("Paste it here").fill("{{#unless absent}}!{{absent}}{{/unless}}");
  await page.getByLabel("Its name, if it is a partial").fill("end");
  await press("Use it");
  expect(await output()).toBe("<i>owl</i><i>&lt;cat&gt;</i>!");
});

it("lists the notes, and refuses what does not parse", async () => {
  const { page, press, read, textOf } = await visit(start);
  await press("Convert…");
  await page.getByLabel("Paste it here").fill("a\n{{shout name}}");
  await expect.poll(() => textOf("#notes li")).toEqual([expect.stringMatching(/^Line 2: .*shout/)]);
  await page.locator("#notes button").click();
  expect(await page.evaluate(() => `${getSelection()}`)).toBe("{{shout name}}");
  await page.getByLabel("Paste it here").fill("a\nb\n{{#if a}}{{/each}}");
  await expect.poll(() => page.textContent("#verdict")).toMatch(/^Line 3: /);
  expect(await page.getByRole("button", { name: "Use it" }).isDisabled()).toBe(true);
  await press("Cancel");
  expect(await read("Template")).toBe("Mine");
});
