import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import axe from "axe-core";
import { afterAll, expect, it, onTestFinished } from "vitest";
import { launchChromium } from "../../../apps/playground/browser-test/chromium.js";

const server = spawn(process.execPath, [join(import.meta.dirname, "../server.mjs")], {
  env: { ...process.env, PORT: "0", NODE_ENV: "production" },
  stdio: ["ignore", "pipe", "inherit"],
});
const home = `${await once(server.stdout, "data")}`.trim();
const browser = await launchChromium();
afterAll(async () => {
  await browser.close();
  server.kill();
});

const outbox = async (locale) => (await fetch(`${home}api/emails/${locale}/outbox`)).json();

async function visit(width = 1280) {
  const page = await browser.newPage({ viewport: { width, height: 800 } });
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  onTestFinished(() => page.close().then(() => expect(errors).toEqual([])));
  await page.goto(home);
  await page.getByText("Your order 1041").waitFor();
  return page;
}

it.each([360, 1280])("fits %i pixels, and passes axe", async (width) => {
  const page = await visit(width);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate("axe.run({ iframes: false })");
  expect(violations.map(({ id }) => id)).toEqual([]);
});

it("renders every order in both languages, and keeps a name as text", async () => {
  const [english, russian] = [await outbox("en"), await outbox("ru")];
  expect(english[0].body).toContain("€59.97");
  expect(english[2].body).toContain("Hello &lt;img");
  expect(russian.map(({ body }) => /\d товар\p{L}*/u.exec(body)[0])).toEqual([
    "4 товара",
    "1 товар",
    "5 товаров",
  ]);
});

it("refuses a template that fails for some order, and saves the mended one", async () => {
  const page = await visit();
  const saveSubject = async (text) => {
    await page.getByRole("textbox", { name: "subject" }).press("ControlOrMeta+a");
    await page.keyboard.insertText(text);
    await page.getByRole("button", { name: "Save" }).click();
  };
  await saveSubject("You used {{ coupon.code }}");
  await expect.poll(() => page.textContent("#status")).toMatch(/^Not saved.*coupon/s);
  expect((await outbox("en"))[0].subject).toBe("Your order 1041");

  await saveSubject('You used {{ coupon.code ?? "no coupon" }}');
  await expect.poll(() => page.textContent("#status")).toBe("Saved.");
  const subjects = (await outbox("en")).map(({ subject }) => subject);
  expect(subjects).toEqual(["You used SPRING", "You used no coupon", "You used no coupon"]);
});
