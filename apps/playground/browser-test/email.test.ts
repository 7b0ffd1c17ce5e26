import { createServer } from "node:net";
import { expect, it, onTestFinished } from "vitest";
import { GALLERY } from "../src/gallery.js";
import { linkTo, visit } from "./site.js";

const [{ sketch }] = GALLERY;

it("opens on an order email, shown as a page", async () => {
  const { frame, page, choose, textOf } = await visit();
  expect(await frame.getByRole("heading").textContent()).toBe("Your order");
  expect(await frame.getByRole("table").innerText()).toBe(
    "3 × Sencha <first flush>\t€23.70\n1 × Pot & two cups\t€34.00",
  );
  expect(await textOf("#problems li")).toEqual([]);
  await choose("Source");
  expect(await page.locator("#output").innerText()).toContain("Sencha &lt;first flush&gt;");
});

it("shows the problem when a field becomes optional, and mends it", async () => {
  const { frame, write, press, read, textOf } = await visit();
  const underlined = async () => (await textOf("#template .cm-lintRange-error")).join("");
  await write("Schema", sketch.schema.replace('["name"]', "[]"));
  expect(await textOf("#problems .place")).toEqual(["Template, line 2"]);
  await expect.poll(underlined).toBe("{{ customer.name }}");
  expect(await frame.locator("body").textContent()).toContain("Hi Ada");
  await press("Fix");
  expect(await read("Template")).toContain('{{ customer.name ?? "" }}');
  expect(await textOf("#problems li")).toEqual([]);
  await expect.poll(underlined).toBe("");
});

it("leads to a problem in an include", async () => {
  const { page, write, textOf } = await visit();
  await write("Schema", sketch.schema.replace('"id", ', ""));
  await page.getByRole("button", { name: /^Include footer, line 2/ }).click();
  expect(await page.getByLabel("Include to edit").inputValue()).toBe("footer");
  const underlined = async () => (await textOf("#include .cm-lintRange-error")).join("");
  await expect.poll(underlined).toBe("{{ order.id }}");
});

it("adds and removes an include, and Back brings it back", async () => {
  const { page, choose, write, press, output, textOf } = await visit(
    await linkTo({ template: "{{> sign }}" }),
  );
  expect(await textOf("#status")).toEqual(["1 problem"]);
  await choose("Includes");
  await page.getByLabel("Name of a new include").fill("sign");
  await page.keyboard.press("Enter");
  await write("Include", "Yours");
  expect(await output()).toBe("Yours");
  const entries = () => page.evaluate(() => history.length);
  const before = await entries();
  await press("Remove");
  expect(await textOf("#status")).toEqual(["1 problem, last good output"]);
  await expect.poll(entries).toBe(before + 1);
  await page.goBack();
  await expect.poll(() => textOf("#status")).toEqual([""]);
  expect(await output()).toBe("Yours");
});

it("inserts a field of the loop that the cursor is in", async () => {
  const { page, press, read } = await visit();
  await page.locator("#template .cm-line").nth(3).click();
  await page.keyboard.press("End");
  await press("Insert field");
  await page.getByRole("button", { name: /^item\.price/ }).click();
  expect(await read("Template")).toContain("as item}}{{ item.price }}");
});

it("keeps the preview's scroll position while the visitor types", async () => {
  const template = "{{#each range(200) as i}}<p>{{ i }}</p>{{/each}}";
  const { page, frame, editor } = await visit(await linkTo({ template, escape: "html" }));
  await frame.getByText("150").waitFor();
  await page.evaluate(() => frames[0].scrollTo(0, 900));
  const top = () => page.evaluate(() => frames[0].scrollY);
  const before = await top();
  await editor("Template").press("ControlOrMeta+End");
  await page.keyboard.type("The end");
  await frame.getByText("The end").waitFor();
  expect([before > 0, await top()]).toEqual([true, before]);
});

it("lets the preview run nothing and load nothing", async () => {
  let connections = 0;
  const server = createServer((socket) => {
    connections++;
    socket.destroy();
  });
  await new Promise((done) => server.listen(0, "127.0.0.1", done));
  onTestFinished(() => void server.close());
  const outside = `http://127.0.0.1:${server.address().port}/`;
  const dot = "data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==";
  const template = `<meta http-equiv="refresh" content="0;url=${outside}">
    <link rel="preconnect" href="${outside}"><link rel="stylesheet" href="${outside}">
    <style>@import "${outside}"; p { background: url(${outside}) }</style>
    <script>parent.document.title = "ran"</script><script src="${outside}"></script>
    <img src="${outside}" onerror="parent.document.title = 'ran'"><img id="own" src="icon.svg">
    <img id="inline" src="${dot}" onload="parent.document.title = 'ran'">
    <a href="${outside}" target="_top">Link</a><form action="${outside}"><button>Send</button></form>
    <video src="${outside}" poster="${outside}"></video><iframe src="${outside}"></iframe><p>Still here</p>`;
  const { page, frame, errors, requests } = await visit(await linkTo({ template, escape: "html" }));
  await frame.getByText("Link").click();
  await frame.getByText("Send").click();
  await page.waitForTimeout(500);
  const widthOf = (id) => frame.locator(id).evaluate((image) => image.naturalWidth);
  expect([await widthOf("#own"), await widthOf("#inline")]).toEqual([0, 1]);
  expect(await frame.locator("p").textContent()).toBe("Still here");
  expect([connections, await page.title()]).toEqual([0, "Infill playground"]);
  // Chromium lists and logs what it has refused.
  errors.length = requests.length = 0;
});
