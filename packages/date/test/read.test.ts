import { createEngine, InfillError } from "@infill/core";
import { date } from "@infill/date";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import spellings from "./fixtures/spellings.json";

const engine = createEngine({ plugins: [date()] });
const read = (x, options = {}, order = undefined) =>
  createEngine({ plugins: [date({ order })] }).render("{{ date(x) }}", { x }, options);
const runs = { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 1000) };

describe("reading", () => {
  it.each(spellings)("%j is %s", (text, expected) => expect(read(text)).toBe(expected));

  it("takes a Date, epoch milliseconds, and instances that print as a date", () => {
    class TomlDay extends Date {
      toISOString = () => "2031-03-08";
    }
    class Zoned {
      toString() {
        return "2031-03-08T10:00+01:00";
      }
    }
    expect(read(new Date(0))).toBe("1970-01-01T00:00:00.000Z");
    expect(read(0)).toBe("1970-01-01T00:00:00.000Z");
    expect(read(-1n)).toBe("1969-12-31T23:59:59.999Z");
    expect(read(new TomlDay(0))).toBe("2031-03-08");
    expect(read(new Zoned())).toBe("2031-03-08T09:00:00.000Z");
  });

  it("reads a time without an offset in the render's zone", () => {
    const timeZone = "America/New_York";
    expect(read("2031-07-01 10:00", { timeZone })).toBe("2031-07-01T14:00:00.000Z");
    expect(read("2031-03-09 02:30", { timeZone })).toBe("2031-03-09T07:30:00.000Z");
    expect(read("2031-11-02 01:30", { timeZone })).toBe("2031-11-02T05:30:00.000Z");
  });

  it.each([
    ["de", "Samstag, 8. März 2031 um 10:00", "2031-03-08T10:00:00.000Z"],
    ["fr", "1er févr. 2031", "2031-02-01"],
    ["es", "mar, 11 mar 2031", "2031-03-11"],
    ["es", "mar, 8 abr 2031", "2031-04-08"],
    ["fi", "8 Mar 2031", "2031-03-08"],
    ["pl", "8 listopada 2031", "2031-11-08"],
    ["hr", "8. listopada 2031.", "2031-10-08"],
  ])("knows the months of the locale %s: %s", (locale, text, expected) => {
    expect(read(text, { locale })).toBe(expected);
  });

  it("does not take a Buddhist year for a Gregorian one", () => {
    expect(() => read("18 มกราคม 2574", { locale: "th" })).toThrow("Expected a date");
  });
});

describe("order", () => {
  it.each(["03/04/2031", "08.03.2031", "3/8/31", "25-12-24", "3/4/2031 2:30 PM"])(
    "%s is ambiguous without one",
    (text) => {
      expect(() => read(text)).toThrow("ambiguous");
      expect(() => read(text)).toThrow(expect.objectContaining({ setting: "order" }));
    },
  );

  it.each([
    ["dmy", "03/04/2031", "2031-04-03"],
    ["mdy", "03/04/2031", "2031-03-04"],
    ["dmy", "08.03.2031", "2031-03-08"],
    ["mdy", "3/8/31", "2031-03-08"],
    ["ymd", "31-03-08", "2031-03-08"],
    ["ymd", "31-Mar-08", "2031-03-08"],
    ["dmy", "2031/03/08", "2031-03-08"],
    ["mdy", "8 March 2031", "2031-03-08"],
  ])("%s reads %s", (order, text, expected) => expect(read(text, {}, order)).toBe(expected));

  it("is not overruled by a date that fits only another", () => {
    expect(() => read("03/25/2031", {}, "dmy")).toThrow("no such day in the order dmy");
  });

  it("may be given for one call", () => {
    expect(engine.render('{{ "3/4/31" | date("MMM", { order: "dmy" }) }}')).toBe("Apr");
  });

  it("is checked by the factory", () => {
    expect(() => date({ order: "DMY" })).toThrow(expect.objectContaining({ code: "config" }));
    expect(() => date({ ordre: "dmy" })).toThrow("Did you mean order?");
  });
});

describe("refusals", () => {
  it.each([
    ...["2031-02-30", "2031-02-29", "2031-13-01", "0000-00-00", "31 April 2031", "31/31/2031"],
    ...["2031-366", "2031-W53-1", "2031-03-08 25:00", "2031-03-08 24:01", "2031-03-08 10:60"],
    ...["2031-03-08 14:30 PM", "2031-03-08T10:00+25:00"],
  ])("%s is impossible", (text) => expect(() => read(text)).toThrow("impossible"));

  it.each([
    ...["", "tomorrow", "8 March", "10:00", "2031", "47915", "1930746600", "203103081430"],
    ...["2031-03-08 10:00 IST", "8 March April 2031", "-2031-03-08", "8 Ju 2031", "1.2.3"],
    ...["8 constructor 2031", Number.NaN, new Date(Number.NaN), true, {}, [[2031]]],
  ])("%j is no date", (value) => expect(() => read(value)).toThrow("Expected a date"));

  it("says what a bare number may be", () => {
    expect(() => read("47915.5")).toThrow("serial number or epoch seconds");
  });

  it("takes microseconds for a mistake", () => {
    expect(() => read(1930746600000000)).toThrow("outside the years");
  });

  it("never quotes the value", () => {
    const data = { x: "hunter2" };
    for (const call of ["date(x)", "date(0, { timeZone: x })", "date(0) | date({ locale: x })"]) {
      expect(() => engine.render(`{{ ${call} }}`, { x: `${data.x}!` })).toThrow(
        expect.objectContaining({ code: "plugin", message: expect.not.stringContaining(data.x) }),
      );
    }
  });
});

describe("properties", () => {
  it("reads back what it writes", () => {
    const times = fc.integer({ min: -2e9, max: 8e9 }).map((seconds) => seconds * 1000);
    const patterns = fc.constantFrom(
      "yyyy-MM-dd'T'HH:mm:ssXXX",
      "yyyyMMdd'T'HHmmssXX",
      "EEE, d MMM yyyy HH:mm:ss Z",
      "EEEE, MMMM do, yyyy HH:mm:ss O",
      "YYYY-'W'ww-e HH:mm:ssx",
      "yyyy-DDD HH:mm:ssx",
    );
    const zones = fc.constantFrom("UTC", "+05:45", "-11:00");
    const property = fc.property(times, patterns, zones, fc.constantFrom("en", "ru"), (...args) => {
      const [time, pattern, timeZone, locale] = args;
      const source = "{{ time | date(pattern, { timeZone: timeZone, locale: locale }) }}";
      const text = engine.render(source, { time, pattern, timeZone, locale });
      expect(read(text)).toBe(new Date(time).toISOString());
    });
    fc.assert(property, runs);
  });

  it("lets only its own errors out of dates and patterns", () => {
    const words = [
      ..."0123456789 -/.:,+TZW'()[]\\yMdDEHmsSXOzaQ",
      "2031",
      "03",
      "Mar",
      "pm",
      "GMT",
    ];
    const unit = fc.oneof(fc.constantFrom(...words), fc.constantFrom("10:00", "2031-03-08", "мая"));
    const texts = fc.oneof(fc.string({ unit }), fc.string({ unit: "binary" }));
    const calls = ["date(x)", "now() | date(x)", "now() | phpDate(x)", "x | relative"];
    const property = fc.property(texts, fc.constantFrom(...calls), (x, call) => {
      try {
        expect(engine.render(`{{ ${call} }}`, { x }, { seed: 1 })).not.toMatch(/NaN|undefined/);
      } catch (error) {
        // The core wraps whatever a plugin throws, so a crash shows in the cause.
        expect(error.cause).toBeInstanceOf(InfillError);
      }
    });
    fc.assert(property, runs);
  });
});
