// Puts every generator of a provider through the same trials. Faker's and Chance's tests use it.

import { createEngine, InfillError } from "@infill/core";
import { vi } from "vitest";

const cyclic = { list: [] };
cyclic.list.push(cyclic);

export const HOSTILE = [
  ...[1e9, 2 ** 32, 1e300, Infinity, -1e9, 0.5, Number.NaN, 10n ** 12n, "1e9", "1e9d6", [1e9]],
  ...[{}, { min: 1 }, { min: 1e9, max: 1e9 }, { max: { min: 1e9, max: 1e9 } }, { length: 1e9 }],
  ...["x".repeat(2000), "9".repeat(2000), "x".repeat(20_000), "#{999999999}", "#{1}{1}[1-2]"],
  ...["constructor", "__PROTO__", ["toString"], JSON.parse('{ "__proto__": { "polluted": 1 } }')],
  ...["{{person.firstName}}", new Date(8e15), cyclic, null, true],
];

/** The options that a function reads, found by handing it an object that takes notes. */
export function optionsOf(generate) {
  const names = new Set(["length", "strategy"]);
  const get = (_, name) => {
    names.add(name);
    // The unguarded library takes a range without a maximum to be endless.
    return name === "max" ? 1 : undefined;
  };
  const spy = new Proxy({}, { get, set: () => true });
  try {
    generate(spy);
  } catch {
    // It has read them all the same.
  }
  return [...names].filter((name) => typeof name === "string" && !(name in {}));
}

/** Calls that put a value in each place where an argument can stand, and in all at once. */
export function callsWith(value, options) {
  const all = Object.fromEntries(options.map((name) => [name, value]));
  return [
    ...[[value], [value, value], ["a", value], [["a"], value], [1000, value], [value, 1000], [all]],
    ...options.flatMap((name) => [[{ [name]: value }], [{ length: 1000, [name]: value }]]),
  ];
}

/** A function that calls a generator in a seeded render, and gives its text or its error. */
export function callerOf(plugin, limits = {}, locale = "en") {
  const probe = {
    name: "probe",
    transformers: { probe: (_args, context) => context.call(...context.data) },
  };
  const template = createEngine({ plugins: [plugin, probe], limits, locale }).compile(
    "{{ probe() }}",
  );
  return (name, args, seed = 1) => {
    try {
      return template.render([name, args], { seed });
    } catch (error) {
      if (error instanceof InfillError) return error;
      throw error;
    }
  };
}

/** Hostile calls whose outcome is not a short text or a clean error. A hang fails by timing out. */
export function breaches(plugin, optionsByName) {
  const call = callerOf(plugin, { steps: 12_000 });
  const found = [];
  const bait = vi.fn();
  const trap = Object.create(
    new Proxy({}, { get: (_, key) => (key === "secret" ? "LEAK" : undefined) }),
  );
  const values = [...HOSTILE, { toString: bait, valueOf: bait, toJSON: bait }, [bait], trap];
  for (const name of Object.keys(plugin.transformers)) {
    for (const [index, value] of values.entries()) {
      for (const args of callsWith(value, optionsByName(name))) {
        const outcome = call(name, args);
        const text = typeof outcome === "string" ? outcome : outcome.reason;
        const isClean =
          !bait.mock.calls.length &&
          !/native code|LEAK/.test(text) &&
          !/Invalid (array|string) length|call stack/.test(outcome.cause?.cause?.message) &&
          (typeof outcome === "string"
            ? text.length < 200_000
            : !/x{8}|9{8}|0{8}|e\+|person\.firstName|__proto__/i.test(text));
        if (!isClean) found.push(`${name} with value ${index}: ${text.slice(0, 80)}`);
        bait.mockClear();
      }
    }
  }
  return "polluted" in {} ? ["Object.prototype was changed"] : found;
}

const HOSTS = [
  ["UTC", "2019-03-31T12:00:00Z", "en"],
  ["Pacific/Kiritimati", "2031-12-31T23:30:00Z", "de"],
  ["America/St_Johns", "2024-02-29T00:10:00Z", "ar-EG"],
];

/** Calls whose text differs among hosts with other clocks, zones and locales, or after other calls. */
export function drifts(plugin, optionsByName) {
  // Intl lacks Klingon, and for such a locale it falls back on the host's.
  const call = callerOf(plugin, {}, "tlh");
  // First, so that the date below is an instance of the mocked class.
  vi.setSystemTime(0);
  const values = [true, 3, "2001-02-03T04:05", "Feb 3, 2001", new Date(1e12 - 64e5)];
  const calls = Object.keys(plugin.transformers).flatMap((name) => [
    ...Array.from({ length: 10 }, (_, seed) => [name, [], seed]),
    ...values.flatMap((value) =>
      callsWith(value, optionsByName(name))
        .filter((args) => !args.includes(1000) && args[0].length !== 1000)
        .map((args) => [name, args, 1]),
    ),
  ]);
  const formatNumber = Number.prototype.toLocaleString;
  const outputs = HOSTS.map(([zone, time, locale], index) => {
    vi.stubEnv("TZ", zone);
    vi.setSystemTime(time);
    if (index && !new Date().getTimezoneOffset()) throw new Error("The zone did not change");
    const format = vi.spyOn(Number.prototype, "toLocaleString");
    format.mockImplementation(function (given, options) {
      return formatNumber.call(this, [given ?? [], locale].flat(), options);
    });
    // In another order, so that state left by one call would show in the next.
    const order = (list) => (index % 2 ? list.toReversed() : list);
    const texts = order(order(calls).map((one) => `${call(...one)}`));
    format.mockRestore();
    return texts;
  });
  vi.useRealTimers();
  vi.unstubAllEnvs();
  return calls
    .filter((_, i) => outputs.some((texts) => texts[i] !== outputs[0][i]))
    .map(([name, args]) => `${name}(${JSON.stringify(args)})`);
}
