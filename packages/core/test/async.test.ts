import { describe, expect, it } from "vitest";
import { engine, errorOf } from "./support.js";

const using = (transformers, more) =>
  engine.extend({ plugins: [{ name: "test", transformers, ...more }] });

it("awaits plugins and promised data at any depth", async () => {
  const data = Promise.resolve({ a: Promise.resolve({ b: Promise.resolve("x") }) });
  const source = "{{ a.b | upper }}{{ later({ k: a.b }).k }}{{ later(null) ?? 'y' }}";
  expect(await engine.renderAsync(source, data)).toBe("Xxy");
});

it("starts independent tokens together", async () => {
  const { promise, resolve } = deferred();
  const meeting = using({ wait: () => promise, release: () => resolve("a") ?? "b" });
  expect(await meeting.renderAsync("{{ wait() }}{{ release() }}")).toBe("ab");
});

it("gives each token the names that it would have had in order", async () => {
  const source = "{{ later('a', 9) as x }}{{ x }}{{ later(1, 5) ? x : 0 }}{{ 'b' as x }}{{ x }}";
  expect(await engine.renderAsync(source)).toBe("aaabb");
});

it("lets no token overtake one that keeps state", async () => {
  const next = (_args, { state }) => state.set("n", (state.get("n") ?? 0) + 1).get("n");
  const counting = using({ next }, { ordered: ["next"] });
  const source = "{{ next(later(0, 9)) }}{{ next(later(0, 3)) }}{{ next() }}";
  expect(await counting.renderAsync(source)).toBe("123");
  expect([source, "{{ die() }}"].map((s) => counting.compile(s).ordered)).toEqual([true, false]);
});

it("passes on names that a plugin remembers after a wait", async () => {
  const cast = (_args, context) =>
    context.render(context.engine.compile("{{ later('Io') as hero }}"));
  const casting = using({ cast }, { remembers: true });
  expect(await casting.renderAsync("{{ later(1) ? cast() : 0 }} {{ hero }}")).toBe("Io Io");
  const [first, second] = ["{{ cast(later(1)) }}", "{{ hero }}"].map((s) => casting.compile(s));
  const job = async (scope) => (await scope.render(first)) + (await scope.render(second));
  expect(await casting.runAsync({}, undefined, job)).toBe("IoIo");
});

it("counts recursion that goes on after a wait", async () => {
  const looping = using({ loop: async (_args, context) => (await 0) || context.call("loop") });
  await expect(looping.renderAsync("{{ loop() }}")).rejects.toMatchObject({ code: "limit" });
});

it("charges for waiting, so that a template cannot pile up promises", async () => {
  const small = using({ soon: async () => "" }).extend({ limits: { steps: 1000 } });
  expect(await small.renderAsync("{{ soon() }}".repeat(5))).toBe("");
  await expect(small.renderAsync("{{ soon() }}".repeat(50))).rejects.toMatchObject({
    code: "limit",
  });
});

it("reports the first failure in the source, and leaves none unhandled", async () => {
  const failing = using({ boom: async () => Promise.reject(new Error("no")) });
  const render = failing.renderAsync("{{ later(1, 9).x }}{{ boom() }}");
  await expect(render).rejects.toMatchObject({ code: "missing", column: 1 });
  await expect(failing.renderAsync("{{ boom() }}{{ nope }}")).rejects.toMatchObject({
    plugin: "test",
  });
});

it("ends when the signal fires, whatever a plugin does", async () => {
  const controller = new AbortController();
  const stuck = using({ never: () => new Promise(() => {}) });
  const render = stuck.renderAsync("{{ never() }}", {}, { signal: controller.signal });
  controller.abort();
  await expect(render).rejects.toMatchObject({ name: "AbortError" });
});

it.each(["{{ later(1) }}", "{{ p }}", "{{ p.x ?? 1 }}", "{{ l }}", "{{ p ? 1 : 2 }}", "{{ [p] }}"])(
  "%s in a sync render is an async error",
  (source) => {
    const p = Promise.resolve(1);
    expect(errorOf(() => engine.render(source, { p, l: [p] })).code).toBe("async");
  },
);

describe("a seed", () => {
  const draws = (source, seed) => engine.render(source, {}, { seed }).split(" ");

  it("repeats, in every release", () => {
    expect(draws("{{ die() }} {{ die() }}", 1)).toEqual(draws("{{ die() }} {{die()}}", "1"));
    expect(draws("{{ die() }} {{ die() }}", 1)).toMatchInlineSnapshot(`
      [
        "751181988",
        "517932563",
      ]
    `);
  });

  it("gives unrelated, even streams for near seeds", () => {
    const values = Array.from({ length: 4000 }, (_, i) => Number(draws("{{ die() }}", i / 10)[0]));
    expect(new Set(values).size).toBe(4000);
    const pairs = [0, 0, 0, 0];
    for (let i = 1; i < 4000; i++) pairs[2 * (values[i - 1] > 5e8) + (values[i] > 5e8)]++;
    for (const count of pairs) expect(Math.abs(count - 1000)).toBeLessThan(120);
  });

  it("gives every repeat of a token a draw of its own, however many there are", () => {
    expect(new Set(draws("{{ die() }} ".repeat(99).trim(), 7)).size).toBe(99);
  });

  it("leaves values alone when another token is added", () => {
    const before = draws("{{ die() }} {{ die() }}", 7);
    const after = draws("{{ die(1) }} {{ die() }} {{ die(2) }} {{ die() }}", 7);
    expect([after[1], after[3]]).toEqual(before);
    expect(new Set(after).size).toBe(4);
  });

  it("gives the same text sync and async", async () => {
    const source = "{{ die(pause(9)) }} {{ die(pause(9)) }} {{ die(pause(1)) }}";
    const slow = using({ pause: ([ms], context) => context.call("later", [0, ms]) });
    const expected = using({ pause: () => 0 }).render(source, {}, { seed: 3 });
    expect(await slow.renderAsync(source, {}, { seed: 3 })).toBe(expected);
  });

  it("gives a missing function the token's own stream", async () => {
    const guessing = engine.extend({ missing: (_token, context) => context.random() });
    const args = ["{{ a }} {{ b }} {{ a }}", {}, { seed: 1 }];
    expect(await guessing.renderAsync(...args)).toBe(guessing.render(...args));
  });

  it("fixes the day, unless now is given", () => {
    const now = (options) => engine.render("{{ now() }}", {}, options);
    expect(now({ seed: 1 })).toBe("2025-01-01T00:00:00.000Z");
    expect(now({ seed: 1, now: "2031-03-08T10:00" })).toBe("2031-03-08T10:00:00.000Z");
    expect(errorOf(() => now({ now: "2031-02-30" })).code).toBe("config");
  });

  it.each([
    ["2031-03-08", "America/New_York", "2031-03-08T05:00"],
    ["2031-03-08T10:00", "Asia/Kolkata", "2031-03-08T04:30"],
    ["2031-03-08T10:00", "Etc/GMT+10", "2031-03-08T20:00"],
    ["2031-03-08T10:00", "+03:00", "2031-03-08T07:00"],
    ["2031-03-08T10:00Z", "Asia/Tokyo", "2031-03-08T10:00"],
    ["2031-03-09T02:30", "America/New_York", "2031-03-09T07:30"],
    ["2031-11-02T01:30", "America/New_York", "2031-11-02T05:30"],
    [undefined, "Asia/Tokyo", "2025-01-01T00:00"],
  ])("takes the now %s in %s for %sZ", (now, timeZone, instant) => {
    expect(engine.render("{{ now() }}", {}, { seed: 1, now, timeZone })).toBe(`${instant}:00.000Z`);
  });

  it("is needed for repeats", () => {
    expect(new Set([1, 2, 3].map(() => draws("{{ die() }}")[0])).size).toBeGreaterThan(1);
  });
});

function deferred() {
  let resolve = (_value) => {};
  const promise = new Promise((settle) => {
    resolve = settle;
  });
  return { promise, resolve };
}
