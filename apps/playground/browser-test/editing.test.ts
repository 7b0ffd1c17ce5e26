import { expect, it } from "vitest";
import { notification, visit } from "./site.js";

it("fills every example of the gallery", async () => {
  const { press, output } = await visit(notification);
  expect(await output()).toContain("Hi Ada,\n\nYour ink, paper, and quills shipped today.");
  const samples = {
    "Config object": '"port": 8080',
    "Russian plurals": "В корзине 21 яблоко и 5 груш.",
    Fixtures: '"handle": "@',
    Story: "came to watch",
    "Prompt with JSON": '{"label": "billing", "urgent": false}',
  };
  for (const [title, sample] of Object.entries(samples)) {
    await press(title);
    expect(await output()).toContain(sample);
  }
});

it("highlights tokens, lists variables, and shows output as text", async () => {
  const { page, write, output, textOf } = await visit(notification);
  await write("Data", '{ "a": "<img src=x>" }');
  await write("Template", "<b>{{ a | upper }}</b> {{ b ?? 1 }}");
  expect(await output()).toBe("<b><IMG SRC=X></b> 1");
  expect(await page.locator("main :is(b, img[src])").count()).toBe(0);
  expect(await textOf("#template .cm-infill-tag")).toEqual(["{{ a | upper }}", "{{ b ?? 1 }}"]);
  expect(await textOf("#variables > *")).toEqual(["a", '"<img src=x>"', "b", "not in the data"]);
});

it("underlines problems in place, and leads to them", async () => {
  const { page, write, textOf } = await visit(notification);
  await write("Template", "ok\n{{ custmer }} and {{ order | uper }}");
  const underlined = async () => (await textOf(".cm-lintRange-error")).join("");
  await expect.poll(underlined).toBe("{{ custmer }}{{ order | uper }}");
  await page.getByRole("button", { name: /Template, line 2.*upper/ }).click();
  await expect.poll(() => page.evaluate(() => `${getSelection()}`)).toBe("{{ order | uper }}");

  await write("Data", "{ name: 1 }");
  await expect.poll(() => textOf("#data .cm-lintRange-error")).toEqual(["name"]);
});

it.each([
  ["{{ customer.n", "name", "{{ customer.name }}"],
  ["{{ customer.name | trunc", "truncate", "{{ customer.name | truncate() }}"],
  ["{{ rang", "range", "{{ range() }}"],
  ["{{ faker.person.firstN", "faker.person.firstName", "{{ faker.person.firstName() }}"],
])("completes %s", async (typed, label, completed) => {
  const { page, write, editor } = await visit(notification);
  await write("Template", "");
  await page.keyboard.type(typed);
  await page.locator(".cm-completionLabel").getByText(label, { exact: true }).click();
  expect(await editor("Template").textContent()).toBe(completed);
});

it("follows each setting", async () => {
  const { page, write, output, textOf } = await visit(notification);
  await write("Template", "<% order.total | formatNumber %> <% absent %> <% ? %>");
  await page.getByLabel("Opening delimiter").fill("<%");
  await page.getByLabel("Closing delimiter").fill("%>");
  expect(await textOf("#status")).toEqual([expect.stringMatching(/^2 problems/)]);
  expect(await textOf("#template .cm-infill-tag")).toContain("<% absent %>");
  await page.getByLabel("Invalid token").selectOption("keep");
  await page.getByLabel("Missing value").selectOption("keep");
  expect(await output()).toBe("1,249.5 <% absent %> <% ? %>");
  await page.getByLabel("Missing value").selectOption("empty");
  await page.getByLabel("Locale").selectOption("de");
  expect(await output()).toBe("1.249,5  <% ? %>");
  await write("Template", '["<% order.total %>"]');
  await page.getByRole("radio", { name: "JSON" }).check();
  expect(await output()).toBe("[\n  1249.5\n]");
});

it("draws again, and repeats a draw by its seed", async () => {
  const { page, write, press, output } = await visit(notification);
  await write("Template", "{{ int(1, 1e12) }}");
  const [first, seed] = [await output(), await page.getByLabel("Seed").inputValue()];
  await press("Another draw");
  expect(await output()).not.toBe(first);
  await page.getByLabel("Seed").fill(seed);
  expect(await output()).toBe(first);
});

it("keeps the last good output, dimmed, while a token is half typed", async () => {
  const { page, write, press, output, textOf } = await visit(notification);
  await write("Template", "Hi ");
  expect(await output()).toBe("Hi ");
  await page.keyboard.insertText("{{ customer.");
  expect(await output()).toBe("Hi ");
  expect(await textOf(".stale #output")).toEqual(["Hi "]);
  expect(await textOf("#status")).toEqual(["1 problem, last good output"]);
  await page.keyboard.insertText("name }}");
  expect(await output()).toBe("Hi ada");
  expect(await textOf(".stale")).toEqual([]);
  await press("Story");
  expect(await output()).not.toContain("Hi ada");
});

it("numbers the lines, also in a pane that starts out of sight", async () => {
  const { page } = await visit({ viewport: { width: 360, height: 700 }, hasTouch: true });
  await page.locator("#schema").scrollIntoViewIfNeeded();
  const topOf = async (locator) => (await locator.boundingBox()).y;
  const number = page.locator("#schema .cm-gutterElement").getByText("9", { exact: true });
  const line = page.locator("#schema .cm-line").nth(8);
  await expect.poll(async () => (await topOf(number)) - (await topOf(line))).toBeCloseTo(0, 0);
});

it("edits the tokens in a JSON template's strings", async () => {
  const { page, press, write, read, textOf } = await visit();
  await press("Config object");
  await write("Template", '{ "a": { "b": "" }}');
  for (let step = 0; step < 4; step++) await page.keyboard.press("ArrowLeft");
  await page.keyboard.type("{{ sta");
  await page.locator(".cm-completionLabel").getByText("stage", { exact: true }).click();
  expect(await read("Template")).toBe('{ "a": { "b": "{{ stage }}" }}');
  expect(await textOf("#template .cm-infill-tag")).toEqual(["{{ stage }}"]);
  expect(await textOf("#problems li")).toEqual([]);
});

it("searches the reference", async () => {
  const { page, choose, textOf } = await visit();
  await choose("Reference");
  expect((await textOf("#entries li")).length).toBeGreaterThan(100);
  await page.getByRole("searchbox").fill("trunc");
  expect((await textOf("#entries li"))[0]).toMatch(/truncate\(length.*→ .*…/);
  await page.getByRole("searchbox").fill("each");
  expect((await textOf("#entries .usage"))[0]).toBe("#each");
  await page.getByRole("searchbox").fill("no such thing");
  expect(await textOf("#found")).toEqual(["Nothing found"]);
});

it("links to docs that are served with it", async () => {
  const { page } = await visit();
  await page.goto(await page.getByRole("link", { name: "Language" }).evaluate((a) => a.href));
  expect(await page.title()).toBe("The template language");
  await page.getByRole("link", { name: "white space around" }).click();
  expect(await page.textContent(":target")).toBe("White space");
  await page.getByRole("link", { name: "Filters", exact: true }).click();
  await expect.poll(() => page.title()).toBe("Reference");
  await page.getByRole("link", { name: "Playground", exact: true }).click();
  await expect.poll(() => page.title()).toBe("Infill playground");
});
