import { createEngine } from "@infill/core";
import { date } from "@infill/date";
import { describe, expect, it } from "vitest";

const engine = createEngine({ plugins: [date()], timeZone: "America/New_York" });

describe("shift", () => {
  const shift = (x, by) => engine.render("{{ x | shift(by) }}", { x, by });

  it.each([
    ["2031-03-08", { days: 3 }, "2031-03-11"],
    ["2031-03-08", { weeks: -1, days: "2" }, "2031-03-03"],
    ["2031-01-31", { months: 1 }, "2031-02-28"],
    ["2032-01-31", { months: 1 }, "2032-02-29"],
    ["2031-03-31", { months: -13 }, "2030-02-28"],
    ["2032-02-29", { years: 1 }, "2033-02-28"],
    ["2031-01-31", { months: 1, days: 1 }, "2031-03-01"],
    ["2031-03-08", { hours: 1.5 }, "2031-03-08T06:30:00.000Z"],
    // The month ends in New York, though in UTC the next has begun.
    ["2031-02-01T03:00Z", { months: 1 }, "2031-03-01T03:00:00.000Z"],
    // Clocks go forward on 9 March and back on 2 November.
    ["2031-03-08T12:00-05:00", { days: 1 }, "2031-03-09T16:00:00.000Z"],
    ["2031-03-08T12:00-05:00", { hours: 24 }, "2031-03-09T17:00:00.000Z"],
    ["2031-03-08T02:30-05:00", { days: 1 }, "2031-03-09T07:30:00.000Z"],
    ["2031-11-01T12:00-04:00", { days: 1 }, "2031-11-02T17:00:00.000Z"],
    ["2031-11-01T01:30-04:00", { days: 1 }, "2031-11-02T05:30:00.000Z"],
    ["2031-11-02T01:30-05:00", { minutes: 1 }, "2031-11-02T06:31:00.000Z"],
  ])("moves %s by %j", (x, by, expected) => expect(shift(x, by)).toBe(expected));

  it("counts days in the zone that it is given", () => {
    const source = '{{ "2031-03-08T17:00Z" | shift({ days: 1 }, { timeZone: "UTC" }) }}';
    expect(engine.render(source)).toBe("2031-03-09T17:00:00.000Z");
  });

  it.each([
    [{ day: 1 }, "Did you mean days?"],
    [3, "Expected an object of options: years"],
    [{ days: 0.5 }, "Expected whole"],
    [{ days: "soon" }, "Expected a number"],
    [{ years: 1e300 }, "outside the years"],
    [{ hours: 1e300 }, "outside the years"],
  ])("refuses %j", (by, message) => expect(() => shift("2031-03-08", by)).toThrow(message));
});

describe("relative", () => {
  // 22:00 on 7 March in New York.
  const now = "2031-03-08T03:00Z";

  it.each([
    [now, "now"],
    ["2031-03-08T02:59:15Z", "45 seconds ago"],
    ["2031-03-08T03:59:45Z", "in 1 hour"],
    ["2031-03-08T05:59:59Z", "in 3 hours"],
    ["2031-03-07T03:00Z", "yesterday"],
    ["2031-03-07", "today"],
    ["2031-03-08", "tomorrow"],
    ["2031-03-17", "in 10 days"],
    ["2031-01-26", "1 month ago"],
    ["2032-03-07", "in 1 year"],
    ["2028-06-01", "2 years ago"],
  ])("%s is %s", (x, expected) => {
    expect(engine.render("{{ x | relative }}", { x }, { now })).toBe(expected);
  });

  it("speaks the locale", () => {
    const options = { now, locale: "ru" };
    expect(engine.render('{{ "2031-03-12" | relative }}', {}, options)).toBe("через 5 дней");
  });
});
