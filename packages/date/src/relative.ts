import { addMonths, dayNumber, HOUR, MINUTE, SECOND } from "./calendar.js";
import { relativeFormat } from "./intl.js";
import { instantAt, type Local, localize, type Moment } from "./moment.js";
import type { Settings } from "./options.js";

type Distance = readonly [amount: number, unit: Intl.RelativeTimeFormatUnit];

const CLOCK_UNITS = [
  { unit: "second", size: SECOND, limit: 60 },
  { unit: "minute", size: MINUTE, limit: 60 },
  { unit: "hour", size: HOUR, limit: 24 },
] as const;
const DAYS_PER_MONTH = 365.25 / 12;

/** How far a moment is from the render's `now`, in words. */
export function relative(moment: Moment, settings: Settings): string {
  const [amount, unit] = distanceTo(moment, settings);
  // "Yesterday" is exact, but "last month" would not be for 40 days ago.
  const numeric = unit === "day" || unit === "second" ? "auto" : "always";
  return relativeFormat(settings.locale, numeric, settings.context).format(amount, unit);
}

function distanceTo(moment: Moment, { timeZone, context }: Settings): Distance {
  const now = localize(instantAt(context.now.getTime()), timeZone, context);
  const then = localize(moment, timeZone, context);
  for (const { unit, size, limit } of moment.isDay ? [] : CLOCK_UNITS) {
    const amount = round((then.time - now.time) / size);
    if (Math.abs(amount) < limit) return [amount, unit];
  }
  const days = dayNumber(then.wall) - dayNumber(now.wall);
  if (Math.abs(days) < 30) return [days, "day"];
  const years = days < 0 ? -fullYears(then, now) : fullYears(now, then);
  return years ? [years, "year"] : [round(days / DAYS_PER_MONTH), "month"];
}

/** Counts as an age is counted: a year is full on its anniversary. */
function fullYears(from: Local, to: Local): number {
  const years = to.year - from.year;
  return dayNumber(addMonths(from.wall, years * 12)) > dayNumber(to.wall) ? years - 1 : years;
}

/** Rounds the past as it does the future. */
function round(amount: number): number {
  return Math.sign(amount) * Math.round(Math.abs(amount));
}
