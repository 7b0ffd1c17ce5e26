import { parseOffset } from "@infill/core";
import { DAY, dayOfYear, daysInMonth, HOUR, SECOND, weekOf } from "./calendar.js";
import type { Meter } from "./intl.js";
import type { Local } from "./moment.js";
import { englishSuffix, namesOf } from "./names.js";
import { formatOffset, formatShortOffset, pad } from "./offset.js";
import { offsetAt, zoneName } from "./zone.js";

type Letter = (local: Local, meter: Meter) => string | number;

const STEPS_PER_CHARACTER = 6;
/** Intl gives a zone's abbreviation only in the locales where it is in common use. */
const ABBREVIATING = "en-US en-CA en-GB en-IE en-IN en-AU en-ZA en-HK id ja".split(" ");
/** Daylight saving ends within this many days, in both directions. */
const SEASON = [60, 120, 180, 240];

const LETTERS: Readonly<Record<string, Letter>> = {
  d: ({ day }) => pad(day, 2),
  D: ({ weekday }, meter) => namesOf("weekday", "short", "en", meter)[weekday - 1] as string,
  j: ({ day }) => day,
  l: ({ weekday }, meter) => namesOf("weekday", "long", "en", meter)[weekday - 1] as string,
  N: ({ weekday }) => weekday,
  S: ({ day }) => englishSuffix(day),
  w: ({ weekday }) => weekday % 7,
  z: ({ wall }) => dayOfYear(wall) - 1,
  W: ({ wall }) => pad(weekOf(wall).week, 2),
  F: ({ month }, meter) => namesOf("month", "long", "en", meter)[month - 1] as string,
  m: ({ month }) => pad(month, 2),
  M: ({ month }, meter) => namesOf("month", "short", "en", meter)[month - 1] as string,
  n: ({ month }) => month,
  t: ({ year, month }) => daysInMonth(year, month),
  L: ({ year }) => daysInMonth(year, 2) - 28,
  o: ({ wall }) => weekOf(wall).year,
  X: ({ year }) => `+${pad(year, 4)}`,
  x: ({ year }) => pad(year, 4),
  Y: ({ year }) => pad(year, 4),
  y: ({ year }) => pad(year % 100, 2),
  a: ({ hour }) => (hour < 12 ? "am" : "pm"),
  A: ({ hour }) => (hour < 12 ? "AM" : "PM"),
  B: ({ time }) => pad(swatchBeats(time), 3),
  g: ({ hour }) => hour % 12 || 12,
  G: ({ hour }) => hour,
  h: ({ hour }) => pad(hour % 12 || 12, 2),
  H: ({ hour }) => pad(hour, 2),
  i: ({ minute }) => pad(minute, 2),
  s: ({ second }) => pad(second, 2),
  u: ({ millisecond }) => pad(millisecond * 1000, 6),
  v: ({ millisecond }) => pad(millisecond, 3),
  e: ({ zone }) => zone,
  I: (local, meter) => Number(isDaylightSaving(local, meter)),
  O: ({ offset }) => formatOffset(offset, ""),
  P: ({ offset }) => formatOffset(offset, ":"),
  // London in winter is not UTC to PHP.
  p: (local, meter) =>
    local.offset || abbreviate(local, meter) === "GMT" ? formatOffset(local.offset, ":") : "Z",
  T: abbreviate,
  Z: ({ offset }) => offset / SECOND,
  c: (local, meter) => formatPhp("Y-m-d\\TH:i:sP", local, meter),
  r: (local, meter) => formatPhp("D, d M Y H:i:s O", local, meter),
  U: ({ time }) => Math.floor(time / SECOND),
};

/** Fills a format of PHP's `date()`, which is English in every locale. */
export function formatPhp(format: string, local: Local, meter: Meter): string {
  meter.charge(format.length * STEPS_PER_CHARACTER);
  return format.replace(
    /\\(.)|[a-z]/gis,
    (letter, escaped?: string) => escaped ?? `${LETTERS[letter]?.(local, meter) ?? letter}`,
  );
}

/** Thousandths of a day in UTC+1, counted from whole seconds. */
function swatchBeats(time: number): number {
  const sinceMidnight = (((time + HOUR) % DAY) + DAY) % DAY;
  return Math.floor((Math.floor(sinceMidnight / SECOND) * 10) / 864);
}

/** Intl does not say. Clocks that are ahead only for a season, and not for good, are saving. */
function isDaylightSaving({ time, zone, offset }: Local, meter: Meter): boolean {
  return [-DAY, DAY].every((step) =>
    SEASON.some((days) => offsetAt(time + days * step, zone, meter) < offset),
  );
}

function abbreviate({ time, zone, offset }: Local, meter: Meter): string {
  if (parseOffset(zone) !== undefined) return formatOffset(offset, ":");
  for (const locale of ABBREVIATING) {
    const name = zoneName(time, zone, "short", locale, meter);
    if (/^[A-Z]+$/.test(name)) return name;
  }
  return formatShortOffset(offset);
}
