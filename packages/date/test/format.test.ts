import { createEngine } from "@infill/core";
import { date } from "@infill/date";
import { assertCases, assertPlugin } from "@infill/testing";
import { describe, expect, it } from "vitest";
import php from "./fixtures/php-date.json";

const engine = createEngine({ plugins: [date()] });
const x = "2031-03-08T15:04:05.067Z";
const format = (pattern, options = {}, value = x) =>
  engine.render("{{ value | date(pattern) }}", { value, pattern }, options);

describe("date", () => {
  it.each([
    ["G y yy yyyy u", "AD 2031 31 2031 2031"],
    ["Q QQ QQQ", "1 01 Q1"],
    ["M MM MMM MMMM MMMMM LLLL", "3 03 Mar March M March"],
    ["d dd do DDD", "8 08 8th 067"],
    ["E EEEE EEEEE e cccc", "Sat Saturday S 6 Saturday"],
    ["YYYY-'W'ww", "2031-W10"],
    ["h hh H K k a", "3 03 15 3 15 PM"],
    ["m mm s ss S SSS SSSSSS", "4 04 5 05 0 067 067000"],
    ["mm:ss", "04:05"],
    ["X XXX x xxx Z ZZZZZ z", "Z Z +00 +00:00 +0000 Z UTC"],
    ["h 'o''clock' '' yyyy年 $&", "3 o'clock ' 2031年 $&"],
    ["short", "3/8/31"],
    ["medium", "Mar 8, 2031"],
    ["long", "March 8, 2031"],
    ["full", "Saturday, March 8, 2031"],
  ])("%s", (pattern, expected) => expect(format(pattern)).toBe(expected));

  it("writes zones", () => {
    expect(format("HH:mm X XXX O OOOO VV", { timeZone: "Asia/Kolkata" })).toBe(
      "20:34 +0530 +05:30 GMT+5:30 GMT+05:30 Asia/Kolkata",
    );
    expect(format("X z zzzz", { timeZone: "America/New_York" })).toBe(
      "-05 EST Eastern Standard Time",
    );
  });

  it.each([
    ["ru", "d MMMM, LLLL, EEEE", "8 марта, март, суббота"],
    ["pl", "d MMMM, LLLL", "8 marca, marzec"],
    ["cs", "d. MMM", "8. bře"],
    ["ja", "MMMM", "3月"],
    ["th", "yyyy MMMM", "2031 มีนาคม"],
    ["de", "long", "8. März 2031"],
    ["tlh", "MMMM", "March"],
  ])("speaks %s", (locale, pattern, expected) => {
    expect(format(pattern, { locale })).toBe(expected);
  });

  it("keeps a day in every zone, even one that skipped it or its midnight", () => {
    for (const timeZone of Intl.supportedValuesOf("timeZone")) {
      for (const day of ["2011-12-30", "2018-11-04"]) {
        expect(format("yyyy-MM-dd", { timeZone }, day), timeZone).toBe(day);
      }
    }
  });

  it("takes options, and refuses what it does not know", () =>
    assertCases(
      engine,
      [
        { template: "{{ x | date }}", expected: "Mar 8, 2031" },
        {
          template: '{{ x | date({ locale: "de", time: "short" }) }}',
          expected: "08.03.2031, 15:04",
        },
        { template: '{{ x | date("d H", { timeZone: "Asia/Tokyo" }) }}', expected: "9 0" },
        {
          template: '{{ x | date("H:mm z", { timeZone: "-03:30" }) }}',
          expected: "11:34 GMT-3:30",
        },
        { template: '{{ x | date("H", { timeZone: null }) }}', expected: "15" },
        { template: '{{ x | date("H", { timezone: "UTC" }) }}', message: "Did you mean timeZone?" },
        { template: '{{ x | date("H", { timeZone: "Mars" }) }}', message: "Expected a time zone" },
        { template: '{{ x | date("long", { timeZone: "" }) }}', message: "Expected a time zone" },
        { template: '{{ x | date("long", { time: "long" }) }}', message: '"time" must be' },
        { template: '{{ x | date("YYYY-MM-DD") }}', message: 'Did you mean "yyyy-MM-dd"?' },
        { template: '{{ x | date("yyyy-mm-dd") }}', message: 'write "MM" instead of "mm"' },
        { template: '{{ x | date("dd-MM-yyyyTHH") }}', message: "dd-MM-yyyy'T'HH" },
        { template: '{{ x | date("Today") }}', message: "put text in single quotes" },
        { template: '{{ x | date("d \'of") }}', message: "not closed" },
        { template: "{{ x | date(5) }}", message: "Expected a format" },
      ].map((row) => ({ data: { x }, error: row.message && "plugin", ...row })),
    ));
});

describe("transformers", () => {
  it("gives fields in the zone", () => {
    const fields = engine.compile("{{ date(x) }}").evaluate({ x }, { timeZone: "Asia/Tokyo" });
    expect({ ...fields }).toEqual({
      ...{ year: 2031, month: 3, day: 9, hour: 0, minute: 4, second: 5, millisecond: 67 },
      ...{ weekday: 7, quarter: 1, week: 10, dayOfYear: 68, epochMilliseconds: Date.parse(x) },
    });
    expect(JSON.stringify(fields)).toBe(`"${x}"`);
  });

  it("follows the render's now, and passes absent values on", () =>
    assertCases(engine, [
      { template: "{{ now() }} {{ date().day }}", options: { now: x }, expected: `${x} 8` },
      { template: '{{ date(x).year ?? "-" }}', data: { x: null }, expected: "-" },
      { template: '{{ date(x).year ?? "-" }}', data: {}, expected: "-" },
      { template: "{{ date }}", data: {}, error: "missing" },
    ]));

  it("keeps the rules for plugins", () =>
    assertPlugin(date, [
      { template: '{{ x | shift({ months: 1 }) | date("long") }}', data: { x: new Date(x) } },
      { template: '{{ now() | phpDate("c") }} {{ date(0) | relative }}' },
    ]));
});

describe("phpDate", () => {
  const phpDate = (value, letters, timeZone) =>
    engine.render("{{ value | phpDate(letters) }}", { value, letters }, { timeZone, locale: "ru" });

  it.each(php)("gives what PHP does for $iso in $zone", ({ iso, zone, letters }) => {
    const ours = Object.keys(letters).map((letter) => [letter, phpDate(iso, letter, zone)]);
    expect(Object.fromEntries(ours)).toEqual(letters);
  });

  it.each([
    ["2031-07-01T12:00Z", "America/New_York", "EDT 1 -04:00"],
    ["2031-01-01T12:00Z", "Australia/Sydney", "AEDT 1 +11:00"],
    ["2031-01-01T12:00Z", "Europe/London", "GMT 0 +00:00"],
    ["2031-07-01T12:00Z", "Europe/Berlin", "CEST 1 +02:00"],
    ["2031-07-01T12:00Z", "Asia/Kathmandu", "+0545 0 +05:45"],
    ["2017-07-01T12:00Z", "Europe/Istanbul", "+03 0 +03:00"],
  ])("knows the season at %s in %s", (iso, zone, expected) => {
    expect(phpDate(iso, "T I p", zone)).toBe(expected);
  });

  it("keeps escaped and unknown letters", () => {
    expect(phpDate(x, "jS \\o\\f F, Q \\\\ \\", "UTC")).toBe("8th of March, Q \\ \\");
  });
});
