import { expect, it } from "vitest";
import links from "../test/fixtures/links.json";
import { notification, visit } from "./site.js";

it.each(links)("opens the stored link: $name", async ({ fragment, output: expected }) => {
  const { output } = await visit({ fragment });
  expect(await output()).toBe(expected);
});

it("shares all that is on the page", async () => {
  const sender = await visit(notification);
  await sender.press("Story");
  await sender.press("Another draw");
  await sender.page.getByLabel("Locale").selectOption("en-GB");
  const receiver = await visit({ fragment: new URL(await sender.copy("Share link")).hash });
  expect(await receiver.output()).toBe(await sender.output());
  expect(await receiver.editor("Grammar").textContent()).toContain("lighthouse");
  expect(await receiver.page.getByLabel("Locale").inputValue()).toBe("en-GB");
});

it("shares the schema, the includes and the escape", async () => {
  const sender = await visit();
  await sender.choose("Includes");
  await sender.write("Include", "<main>{{ @content }}</main>");
  const receiver = await visit({ fragment: new URL(await sender.copy("Share link")).hash });
  expect(await receiver.frame.locator("main").textContent()).toContain("Sencha <first flush>");
  expect(await receiver.read("Schema")).toContain('"required"');
});

it.each([
  [links[0].fragment.slice(0, -20), "This link is damaged"],
  ["#v3.abc", "made by a newer playground"],
])("explains a link that it cannot open: %#", async (fragment, message) => {
  const { page, output } = await visit({ fragment });
  expect(await page.getByRole("alert").textContent()).toContain(message);
  expect(await output()).toContain("Hi Ada");
  expect(new URL(page.url()).hash).toBe(fragment);
});

it("loses no work to an example or a reload", async () => {
  const { page, write, press, output } = await visit(notification);
  const entries = () => page.evaluate(() => history.length);
  const before = await entries();
  await write("Template", "Mine: {{ order.parcels }}");
  await press("Story");
  await expect.poll(entries).toBe(before + 1);
  await page.goBack();
  await expect.poll(output).toBe("Mine: 2");
  await page.reload();
  expect(await output()).toBe("Mine: 2");
});

it("copies code", async () => {
  const { page, copy, write, press } = await visit(notification);
  expect(await copy("Copy as TypeScript")).toContain('from "@infill/core"');
  expect(await copy("Copy as CLI command")).toMatch(/^infill --template='Hi /);
  await write("Data", "{");
  await press("Copy as TypeScript");
  expect(await page.textContent("#toast")).toBe("Mend the JSON of the data first.");
});

it("shows the text where there is no clipboard", async () => {
  const prepare = (context) => context.addInitScript("delete Navigator.prototype.clipboard");
  const { page, press } = await visit({ ...notification, prepare });
  await press("Share link");
  expect(await page.getByRole("dialog").getByRole("textbox").inputValue()).toContain("#v2.");
  await press("Close");
  expect(await page.getByRole("dialog").count()).toBe(0);
});
