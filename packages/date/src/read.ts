import { InfillError, isPlainObject } from "@infill/core";
import { dayNumber, SECOND } from "./calendar.js";
import { dayAt, instantAt, type Moment } from "./moment.js";
import type { Settings } from "./options.js";
import { cutClock } from "./read-clock.js";
import { readCount, readCountInText } from "./read-count.js";
import { readDay } from "./read-day.js";
import { cutSuffix, type Suffixed } from "./read-suffix.js";
import { impossible, unreadable } from "./refusals.js";
import { instantOf, offsetAt } from "./zone.js";

/** Room for the longest `Date.toString()`. It also bounds the time of every pattern run on it. */
const MAX_LENGTH = 150;
const STEPS_PER_CHARACTER = 6;

/** Reads whatever a template may hand over as a date. */
export function readMoment(value: unknown, settings: Settings): Moment {
  if (typeof value === "string") return readText(value, settings);
  if (typeof value === "number" || typeof value === "bigint") {
    if (!Number.isNaN(value)) return readCount(Number(value), settings);
  } else if (value instanceof Date && Object.getPrototypeOf(value) === Date.prototype) {
    if (!Number.isNaN(value.getTime())) return instantAt(value.getTime());
  } else if (typeof value === "object" && !isPlainObject(value) && !Array.isArray(value)) {
    // Temporal, Luxon, Day.js and the dates of TOML all print as something that can be read.
    return readText(settings.context.print(value), settings);
  }
  throw unreadable();
}

function readText(written: string, settings: Settings): Moment {
  if (written.length > MAX_LENGTH) throw unreadable();
  const { context } = settings;
  context.charge(written.length * STEPS_PER_CHARACTER);
  const text = tidy(written);
  if (!text) throw new InfillError("plugin", "Expected a date, but the text is empty");
  const counted = readCountInText(text, settings);
  if (counted) return counted;

  const suffixed = cutSuffix(text);
  const clock = cutClock(suffixed.text);
  const midnight = readDay(clock?.rest ?? suffixed.text, settings);
  if (!clock) return dayAt(midnight);
  const wall = midnight + clock.sinceMidnight;
  const time = placeInZone(wall, clock.offset, suffixed, settings);
  const endsDay = (at: number): boolean => dayNumber(at + SECOND) > dayNumber(at);
  if (clock.isLeap && !endsDay(time) && !endsDay(wall)) {
    throw impossible("there is no such time of day");
  }
  return instantAt(time);
}

function placeInZone(
  wall: number,
  offset: number | undefined,
  { text, zone, isCritical }: Suffixed,
  { context }: Settings,
): number {
  // The option `timeZone` says where a date is shown, not where it was written.
  if (offset === undefined) return instantOf(wall, zone ?? context.timeZone, context);
  const time = wall - offset;
  // `Z` gives the instant, and leaves the local offset to the zone.
  if (zone && isCritical && !text.endsWith("z") && offsetAt(time, zone, context) !== offset) {
    throw impossible("its offset is not that of its zone");
  }
  return time;
}

/** Undoes what editors and locales do to text: odd spaces, wide digits, typographic dashes. */
function tidy(text: string): string {
  return text
    .normalize("NFKC")
    .replace(/\p{Cf}/gu, "")
    .replace(/[\p{Pd}−]/gu, "-")
    .replace(/\s+/g, " ")
    .trim()
    .toLowerCase();
}
