import { expect, it } from "vitest";
import { notification, policy, visit } from "./site.js";

/** Notes which libraries are among the scripts that the page is sent. */
function watchLibraries(loaded) {
  const markers = { faker: "free_email", chance: "mersenne_twister" };
  return (context) =>
    context.route("**/*.js", async (route) => {
      const response = await route.fetch();
      const body = await response.text();
      for (const [name, marker] of Object.entries(markers)) {
        if (body.includes(marker)) loaded.add(name);
      }
      await route.fulfill({ response });
    });
}

it("forbids eval", () => {
  expect(policy).toContain("default-src 'self';");
  expect(policy).not.toMatch(/unsafe-eval|script-src/);
});

it("loads Faker and Chance only once a template names them", async () => {
  const loaded = new Set();
  const { write, output } = await visit({ ...notification, prepare: watchLibraries(loaded) });
  expect([...loaded]).toEqual([]);
  await write("Template", "{{ chance.age() }}");
  expect(await output()).toMatch(/^\d+$/);
  expect([...loaded]).toEqual(["chance"]);
  await write("Template", "{{ faker.internet.email() }}");
  expect(await output()).toContain("@");
  expect([...loaded]).toEqual(["chance", "faker"]);
});

it("says so when a library cannot be loaded, and does not wait for one that hangs", async () => {
  const { page, write, press, output, textOf, errors } = await visit(notification);
  await page.context().route("**/*.js", (route) => route.abort());
  await write("Template", "{{ chance.age() }}");
  expect(await textOf("#problems")).toEqual([expect.stringContaining("could not be loaded")]);
  errors.length = 0;

  await page.context().unrouteAll();
  await page.context().route(/assets\/(en|lite)-/, () => {});
  await write("Template", "{{ faker.internet.email() }}");
  await page.getByText("Loading Faker…").waitFor();
  await press("Story");
  expect(await output()).toContain("came to watch");
});

it("shows the limit that a runaway template meets, and only the start of vast output", async () => {
  const { write, output, textOf } = await visit(notification);
  await write("Template", `{{ "ab" as s }}${"{{ s | suffix(s) as s | hide }}".repeat(40)}`);
  expect(await textOf("#problems")).toEqual([expect.stringContaining("limits.")]);
  await write("Template", "{{ 'x' | padEnd(5000000, 'ab ') }}");
  expect(await output()).toHaveLength(50_000);
  expect(await textOf("#status")).toEqual(["4,950,000 more characters not shown"]);
});

it("stays alive while a render hangs, and ends it", async () => {
  // No known template gets past the limits, so the worker is given a way to hang.
  const hang = `addEventListener("message", ({ data }) => {
    if (data.template !== "hang") return;
    postMessage({ type: "started" });
    for (;;);
  });`;
  const prepare = (context) =>
    context.route("**/worker-*.js", async (route) => {
      const response = await route.fetch();
      await route.fulfill({ response, body: hang + (await response.text()) });
    });
  const { page, write, output, textOf } = await visit({ ...notification, prepare });

  await write("Template", "hang");
  await page.getByText("Filling…").waitFor();
  await page.keyboard.type(" on");
  expect(await output()).toBe("hang on");

  await write("Template", "hang");
  expect(await textOf("#problems")).toEqual(["The template was stopped after 5 seconds"]);
  await write("Template", "{{ order.parcels }}");
  expect(await output()).toBe("2");
});
