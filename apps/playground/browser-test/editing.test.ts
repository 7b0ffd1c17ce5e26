import { expect, it } from "vitest";
import { visit } from "./site.js";

it("fills every example of the gallery", async () => {
  const { press, output } = await visit();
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
  const { page, write, output, textOf } = await visit();
  await write("Data", '{ "a": "<img src=x>" }');
  await write("Template", "<b>{{ a | upper }}</b> {{ b ?? 1 }}");
  expect(await output()).toBe("<b><IMG SRC=X></b> 1");
  expect(await page.locator("main :is(b, img[src])").count()).toBe(0);
  expect(await textOf("#template .token")).toEqual(["{{ a | upper }}", "{{ b ?? 1 }}"]);
  expect(await textOf("#variables > *")).toEqual(["a", '"<img src=x>"', "b", "not in the data"]);
});

it("underlines problems in place, and leads to them", async () => {
  const { page, write, textOf } = await visit();
  await write("Template", "ok\n{{ custmer }} and {{ order | uper }}");
  expect(await textOf("#template .cm-lintRange-error")).toEqual([
    "{{ custmer }}",
    "{{ order | uper }}",
  ]);
  await page.getByRole("button", { name: /Template, line 2.*Did you mean upper/ }).click();
  await expect.poll(() => page.evaluate(() => `${getSelection()}`)).toBe("{{ order | uper }}");

  await write("Data", "{ name: 1 }");
  expect(await textOf(".cm-lintRange-error")).toEqual(["name"]);
});

it.each([
  ["{{ customer.n", "customer.name", "{{ customer.name"],
  ["{{ a | trunc", "truncate", "{{ a | truncate"],
  ["{{ rang", "range", "{{ range()"],
  ["{{ faker.person.firstN", "faker.person.firstName", "{{ faker.person.firstName()"],
])("completes %s", async (typed, label, completed) => {
  const { page, write, editor } = await visit();
  await write("Template", "");
  await page.keyboard.type(typed);
  await page.locator(".cm-completionLabel").getByText(label, { exact: true }).click();
  expect(await editor("Template").textContent()).toBe(completed);
});

it("follows each setting", async () => {
  const { page, write, output, textOf } = await visit();
  await write("Template", "<% order.total | formatNumber %> <% absent %> <% ! %>");
  await page.getByLabel("Opening delimiter").fill("<%");
  await page.getByLabel("Closing delimiter").fill("%>");
  expect(await textOf("#status")).toEqual(["2 problems"]);
  expect(await textOf("#template .token")).toHaveLength(2);
  await page.getByLabel("Invalid token").selectOption("keep");
  await page.getByLabel("Missing value").selectOption("keep");
  expect(await output()).toBe("1,249.5 <% absent %> <% ! %>");
  await page.getByLabel("Missing value").selectOption("empty");
  await page.getByLabel("Locale").selectOption("de");
  expect(await output()).toBe("1.249,5  <% ! %>");
  await write("Template", '["<% order.total %>"]');
  await page.getByRole("radio", { name: "JSON" }).check();
  expect(await output()).toBe("[\n  1249.5\n]");
});

it("draws again, and repeats a draw by its seed", async () => {
  const { page, write, press, output } = await visit();
  await write("Template", "{{ int(1, 1e12) }}");
  const [first, seed] = [await output(), await page.getByLabel("Seed").inputValue()];
  await press("Another draw");
  expect(await output()).not.toBe(first);
  await page.getByLabel("Seed").fill(seed);
  expect(await output()).toBe(first);
});
