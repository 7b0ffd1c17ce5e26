import { createEngine } from "@infill/core";
import { compileObject, renderObject, renderObjectAsync } from "@infill/objects";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

/** `wait(x)` gives x: at once, or through `delay` if there is one. */
function engineWith(delay = (value) => value) {
  const next = (_args, { state }) => state.set(next, (state.get(next) ?? 0) + 1).get(next);
  const transformers = {
    wait: ([value]) => delay(value),
    draw: (_args, context) => context.random(),
    next,
  };
  return createEngine({ plugins: [{ name: "test", transformers, ordered: ["next"] }] });
}

describe("an async render", () => {
  it("starts independent fields, keys and items before it waits for any", async () => {
    const started = [];
    const engine = engineWith((value) => new Promise((done) => started.push(() => done(value))));
    const template = {
      a: ["{{ wait(1) }}", { b: "{{ wait(2) }}!" }],
      "{{ wait('c') }}": { "{{#each [3, 4] as i}}": "{{ wait(i) }}" },
      "{{#if wait(true)}}": { d: 5 },
    };
    const result = renderObjectAsync(template, {}, { engine });
    await new Promise((resolve) => setTimeout(resolve));
    expect(started).toHaveLength(6);
    for (const finish of started.reverse()) finish();
    expect(JSON.stringify(await result)).toBe('{"a":[1,{"b":"2!"}],"c":[3,4],"d":5}');
  });

  it("gives what a sync one does, in whatever order promises settle", async () => {
    const row = ["{{ draw() }}", "{{ wait(1) ? draw() : 0 }}", "{{ name }}"];
    const template = {
      first: "{{ wait('early') as name }}",
      grid: { "{{#each wait([1, 2])}}": { "{{#each wait([1, 2])}}": row } },
      twins: [{ "{{#if wait(1)}}": "{{ draw() }}" }, { "{{#if wait(1)}}": "{{ draw() }}" }],
      last: ["{{ wait('late') as name }}", "{{ name }}"],
      counted: [{ "{{#each wait([1, 2])}}": { n: "{{ next(wait(0)) }}" } }, "{{ next() }}"],
    };
    const expected = renderObject(template, {}, { engine: engineWith(), seed: 1 });
    expect(expected.counted).toEqual([{ n: 1 }, { n: 2 }, 3]);
    const property = fc.asyncProperty(fc.scheduler(), async (scheduler) => {
      const engine = engineWith((value) => scheduler.schedule(Promise.resolve(value)));
      const result = renderObjectAsync(template, {}, { engine, seed: 1 });
      expect(await scheduler.waitFor(result)).toEqual(expected);
    });
    await fc.assert(property, { seed: 1, numRuns: 30 });
  });

  it("fails with the first failure in the template, and leaves no rejection unhandled", async () => {
    const fail = (ms) => new Promise((_, reject) => setTimeout(reject, ms, new Error("down")));
    const template = { a: ["{{ wait(20) }}"], b: { "{{#each [1, 2] as i}}": "{{ wait(i) }}" } };
    const result = renderObjectAsync(template, {}, { engine: engineWith(fail) });
    await expect(result).rejects.toMatchObject({ code: "plugin", path: ["a", 0] });
  });

  it("ends when its signal fires", async () => {
    const result = compileObject(["{{ a }}"]).renderAsync(
      { a: new Promise(() => {}) },
      { signal: AbortSignal.timeout(1) },
    );
    await expect(result).rejects.toMatchObject({ name: "TimeoutError" });
  });

  it("is the only one that takes a promise, and only in the data", () => {
    const failure = expect.objectContaining({ code: "async", path: ["a"] });
    expect(() => renderObject({ a: "{{ p }}" }, { p: Promise.resolve() })).toThrow(failure);
    expect(() => compileObject({ a: Promise.resolve() })).toThrow(failure);
  });
});

describe("a seed", () => {
  const draw = "{{ draw() }}";
  const seeded = (template, seed = 1) => renderObject(template, {}, { engine: engineWith(), seed });

  it("gives each field, element and item a draw of its own", () => {
    const template = [draw, draw, { a: draw, b: draw }, { "{{#each [1, 1]}}": [draw, draw] }];
    const numbers = (seed) => JSON.stringify(seeded(template, seed)).match(/[\d.e-]+/g);
    expect(new Set([...numbers(1), ...numbers(2)]).size).toBe(16);
    expect(numbers(1)).toEqual(numbers(1));
  });

  it("leaves values alone when a field is added, even one with the same token", () => {
    const users = (user) => ({ "{{#each [1, 2]}}": user });
    const before = seeded({ id: draw, users: users({ id: draw }) });
    const after = seeded({ added: draw, id: draw, users: users({ added: draw, id: draw }) });
    expect(after).toMatchObject(before);
  });

  it("leaves values alone when an element that draws something else is inserted", () => {
    const elements = [draw, { id: draw }];
    expect(seeded(["{{ draw(1) }}", { other: draw }, ...elements]).slice(2)).toEqual(
      seeded(elements),
    );
  });
});
