import { createEngine } from "@infill/core";
import { date } from "@infill/date";
import { describe, expect, it } from "vitest";
import habits from "./fixtures/habits.json";

const engine = createEngine({ plugins: [date()] });
const x = "2031-03-08T14:05:09Z";
const format = (pattern, options) => engine.render(`{{ x | date("${pattern}") }}`, { x }, options);
const read = (x, options = {}) => engine.render("{{ date(x, options) }}", { x, options });

describe("patterns from elsewhere", () => {
  it.each(habits)("%s is refused, for %s", (pattern, right) => {
    expect(() => format(pattern)).toThrow(`Did you mean "${right}"?`);
    expect(() => format(right)).not.toThrow();
  });

  it("get no hint where there is no right pattern", () => {
    expect(() => format("%s")).toThrow(/strftime$/);
  });

  it.each([
    ["[HH:mm] [EEE] [z]", "[14:05] [Sat] [UTC]"],
    ["HH:mm dd.MM", "14:05 08.03"],
    ["HH'h' MM/dd", "14h 03/08"],
    ["H 'hours' m 'minutes' d", "14 hours 5 minutes 8"],
    ["yyyyMMddHHmmssSS", "2031030814050900"],
    ["'%'d d%", "%8 8%"],
    ["YYYY-'W'ww, d MMM", "2031-W10, 8 Mar"],
    ["hh:mm", "02:05"],
  ])("are not seen in %s", (pattern, expected) => expect(format(pattern)).toBe(expected));
});

it.each(["lt", "bg", "cs", "de", "el", "fi", "ja", "pt-PT", "sk"])(
  "names a month in %s",
  (locale) => {
    for (const pattern of ["MMM", "LLL"]) expect(format(pattern, { locale })).toMatch(/\p{L}/u);
  },
);

describe("text", () => {
  it.each([
    ["2031-03-08T14:30:00Z[UTC]", "2031-03-08T14:30:00.000Z"],
    ["2031-03-08T14:30Z[!Europe/Paris]", "2031-03-08T14:30:00.000Z"],
    ["2031-03-08T15:30+01:00[!Europe/Paris][u-ca=hebrew]", "2031-03-08T14:30:00.000Z"],
    ["2031-03-08T09:30[America/New_York]", "2031-03-08T14:30:00.000Z"],
    ["2031-03-08[u-ca=japanese]", "2031-03-08"],
    ["2016-12-31T23:59:60Z", "2016-12-31T23:59:59.000Z"],
    ["2016-12-31T15:59:60-08:00", "2016-12-31T23:59:59.000Z"],
    ["2031-03-08 14:30:00 +0000 UTC", "2031-03-08T14:30:00.000Z"],
    ["2031-03-08 20:00:00.123456789 +0530 IST m=+0.000021", "2031-03-08T14:30:00.123Z"],
    ["2031-03-08 11:30:00 -0300 -03", "2031-03-08T14:30:00.000Z"],
    ["Sat Mar 8 09:30:00 2031 -0500", "2031-03-08T14:30:00.000Z"],
    ["2031-03-08T02:30-12:00", "2031-03-08T14:30:00.000Z"],
    ["2031-03-08 04:30:00-10", "2031-03-08T14:30:00.000Z"],
    ["2031-03-08 09:30-05:00", "2031-03-08T14:30:00.000Z"],
    ["8 March 2031 06:30 -08:00", "2031-03-08T14:30:00.000Z"],
    ["Mar-08-31", "2031-03-08"],
  ])("%s is %s", (text, expected) => expect(read(text)).toBe(expected));

  it.each([
    ...["8 March 2031, 10:00–12:00", "2031-03-08 09:00-11:00", "8 March 2031 22:00-02:00"],
    ...["8 March 2031 10am-12", "8-10 March", "March 8–10", "March 8th - 10th"],
  ])("%s may be a span", (text) => expect(() => read(text)).toThrow("may be a span"));

  it.each([
    ["2031-03-08T10:15:60Z", "no such time"],
    ["2031-03-08T10:00+05:00[!Europe/Paris]", "not that of its zone"],
    ["2031-03-08T10:00Z[!knort=blargel]", "critical tag"],
    ["2031-03-08T10:00[Mars/Olympus]", "time zone"],
  ])("%s is refused", (text, message) => expect(() => read(text)).toThrow(message));
});

describe("numbers", () => {
  it.each([1930746600, "1930746600", 1930746600n, "1930746600.0"])("reads %s as seconds", (x) => {
    expect(read(x, { unit: "seconds" })).toBe("2031-03-08T14:30:00.000Z");
  });

  it("takes the plugin's unit, unless the call has its own", () => {
    const { render } = createEngine({ plugins: [date({ unit: "seconds" })] });
    expect(
      render('{{ (86400) | date("d") }} {{ (86400) | date("d", { unit: "milliseconds" }) }}'),
    ).toBe("2 1");
    expect(render('{{ date("20310308") }} {{ date().year }}', {}, { seed: 1 })).toBe(
      "2031-03-08 2025",
    );
    expect(() => date({ unit: "s" })).toThrow('"unit" must be "seconds" or "milliseconds"');
  });

  it.each([
    [1930746600, {}, ["seconds"]],
    [47911.5, {}, ["spreadsheet"]],
    [20310304, {}, ["yyyymmdd"]],
    [20310304143000, {}, ["yyyymmdd"]],
    [47911, { unit: "milliseconds" }, []],
    [1930746600000, {}, []],
    [0, {}, []],
  ])("warns of %d with %j: %j", (x, options, words) => {
    const messages = [];
    const plugins = [date({ warn: (message) => messages.push(message) })];
    createEngine({ plugins }).render("{{ x | date(options) }}", { x, options });
    expect(messages).toEqual(words.map((word) => expect.stringContaining(word)));
  });
});

it.each([
  ["2013-03-22", "17 years ago"],
  ["2013-03-09", "17 years ago"],
  ["2013-03-08", "18 years ago"],
  ["2030-03-12", "12 months ago"],
  ["2033-03-07", "in 1 year"],
])("counts only full years to %s", (then, expected) => {
  expect(engine.render("{{ then | relative }}", { then }, { now: x })).toBe(expected);
});

it("checks a literal as the render would", () => {
  const { filters, transformers } = date().describes;
  const check =
    (description, index, ...args) =>
    () =>
      engine.run({}, {}, (scope) => description.args[index].check(args[index], scope, args));
  expect(check(filters.date, 0, "%Y")).toThrow('Did you mean "yyyy"?');
  expect(check(filters.date, 0, "yyyy")).not.toThrow();
  expect(check(filters.date, 1, "d", { time: "short" })).toThrow("Unknown option");
  expect(check(filters.date, 1, "long", { timeZone: "Mars" })).toThrow("time zone");
  expect(check(filters.shift, 0, { weeks: 0.5 })).toThrow("whole months and days");
  expect(check(transformers.date, 0, "03/04/2031")).toThrow("ambiguous");
  expect(check(transformers.date, 0, "03/04/2031", undefined)).not.toThrow();
});
