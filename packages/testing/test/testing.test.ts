import { createEngine } from "@infill/core";
import { assertCases, assertPlugin } from "@infill/testing";
import { describe, expect, it } from "vitest";

describe("assertCases", () => {
  const engine = createEngine();

  it("passes rows that hold", async () => {
    const rows = [
      { template: "{{ a }}", data: { a: Promise.resolve("") }, expected: "" },
      { template: "{{ a }}", error: "missing", message: '"a"' },
    ];
    await expect(assertCases(engine, rows)).resolves.toBeUndefined();
  });

  it("lists every row that does not", async () => {
    const failure = await assertCases(engine, [
      { template: "a", expected: "b" },
      { template: "a", expected: "a" },
      { template: "a", error: "missing" },
      { template: "{{ a }}", error: "missing", message: "other words" },
      { template: "{{ a }}", expected: "" },
    ]).catch((error) => error.message);
    expect(failure.match(/^Case \d/gm)).toEqual(["Case 1", "Case 3", "Case 4", "Case 5"]);
    expect(failure).toContain('expected "b", got "a"');
  });

  it.each([[[]], [[{ template: "a" }]]])("refuses %j, which asserts nothing", async (rows) => {
    await expect(assertCases(engine, rows)).rejects.toMatchObject({ code: "config" });
  });
});

describe("assertPlugin", () => {
  const check = (create, template = "{{ f(list) }}") =>
    assertPlugin(
      () => ({ name: "p", transformers: { f: create() } }),
      [{ template, data: { list: [2, 1] } }],
    );
  let calls = 0;

  it.each([
    ["seeded", () => (_args, context) => context.random()],
    ["async", () => async (_args, context) => context.random()],
    ["stateful in a render", () => (_args, context) => context.state.set({}, 1).size],
  ])("passes a plugin that is %s", async (_kind, create) => {
    await expect(check(create)).resolves.toBeUndefined();
  });

  it.each([
    ["the data was changed", () => (args) => args[0].sort()],
    ["the same seed gave different output", () => () => Math.random() < 0.5],
    ["the same seed gave different output", () => () => calls++],
    [
      "state leaks",
      (own = 0) =>
        () =>
          own++,
    ],
  ])("finds that %s", async (breach, create) => {
    await expect(check(create)).rejects.toThrow(breach);
  });

  it("finds that sync and async disagree", async () => {
    const late = (_args, context) => context.read(context.data, "list").length;
    const createPlugin = () => ({ name: "p", transformers: { late } });
    const data = Object.assign(Promise.resolve({ list: [] }), { list: [1] });
    const samples = [{ template: "{{ late() }}", data }];
    await expect(assertPlugin(createPlugin, samples)).rejects.toThrow("disagree");
  });

  it("finds a typo in a sample", async () => {
    await expect(check(() => () => 1, "{{ g() }}")).rejects.toThrow("does not compile");
  });
});
