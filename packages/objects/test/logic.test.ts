import { createEngine } from "@infill/core";
import { logic } from "@infill/logic";
import { checkObject, compileObject, renderObject, renderObjectAsync } from "@infill/objects";
import { expect, it } from "vitest";

const engine = createEngine({ plugins: [logic({ templates: { hi: "Hi {{ x }}" } })] });
const data = { n: 2, xs: ["a", "b"], none: [], ports: { web: 80, db: 5432 } };

it.each([
  [{ "{{! note }}": 1, "{{#set k = 1}}": null, a: "{{ k }}" }, { a: 1 }],
  [
    { a: "{{ n * 1.1 }}", b: "{{ n > 1 }}" },
    { a: 2.2, b: true },
  ],
  [{ "{{#if n == 1}}": "one", "{{:else if n == 2}}": "two", "{{:else}}": "many" }, "two"],
  [
    { k: 0, "{{#if no}}": { a: 1 }, "{{:else}}": { b: 2 } },
    { k: 0, b: 2 },
  ],
  [
    [0, { "{{#if no}}": [1], "{{:else}}": [2, 3] }],
    [0, 2, 3],
  ],
  [{ "{{#each none as x}}": "{{ x }}", "{{:else}}": "nothing" }, "nothing"],
  [
    { k: 0, "{{#each ports as p}}": { "{{ @key }}": "{{ p }}" } },
    { k: 0, web: 80, db: 5432 },
  ],
  [{ "{{#each xs as x}}": "{{ @number }}{{#if @last}}.{{/if}} {{> hi }}" }, ["1 Hi a", "2. Hi b"]],
  [{ "{{#if n}}k{{/if}}": "{{#if n}}{{ n }}{{/if}}" }, { k: "2" }],
  [
    { a: "{{#set t = 0}}", b: { "{{#each ports as p}}": "{{#set t = t + p}}" }, sum: "{{ t }}" },
    { a: "", b: ["", ""], sum: 5512 },
  ],
])("fills %j", async (template, result) => {
  expect(renderObject(template, data, { engine })).toEqual(result);
  expect(await renderObjectAsync(template, data, { engine })).toEqual(result);
  expect(checkObject(template, { engine, data })).toEqual([]);
});

it("escapes the values in a block once", () => {
  const escaping = engine.extend({ escape: (text) => `[${text}]` });
  expect(renderObject(["{{#if n}}<{{ n }}>{{/if}}"], data, { engine: escaping })).toEqual([
    "<[2]>",
  ]);
});

it("refuses an :else that follows no condition", () => {
  expect(() => compileObject({ a: 1, "{{:else}}": 2 }, { engine })).toThrow("right after an #if");
});

it("lists no name that a loop or a block binds", () => {
  const template = {
    "{{#each xs as x}}": "{{ @index }}{{#each x.ys as y}}{{ y }}{{ z }}{{/each}}",
    "{{:else}}": "{{ other }}",
  };
  expect(compileObject(template, { engine }).variables).toEqual(["xs", "z", "other"]);
});
