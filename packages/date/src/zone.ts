import { DAY } from "./calendar.js";
import { dateFormat, type Meter } from "./intl.js";
import { parseOffset } from "./offset.js";

const STEPS_TO_NAME = 50;

/** How far a zone's clocks are ahead of UTC at an instant, in milliseconds. */
export function offsetAt(time: number, zone: string, meter: Meter): number {
  const fixed = zone === "UTC" ? 0 : parseOffset(zone);
  if (fixed !== undefined) return fixed;
  // Several times faster than asking for parts. A bare "GMT" is no offset at all.
  const text = zoneFormat(zone, "longOffset", "en", meter).format(time);
  return parseOffset(text.slice(text.indexOf("GMT") + "GMT".length)) ?? 0;
}

/**
 * The instant at which a zone's clocks show `wall`. Of a time that they show twice, it is the
 * first; a time that they skip moves on by the length of the gap.
 */
export function instantOf(wall: number, zone: string, meter: Meter): number {
  const before = offsetAt(wall - DAY, zone, meter);
  const after = offsetAt(wall + DAY, zone, meter);
  const fits = (offset: number): boolean => offsetAt(wall - offset, zone, meter) === offset;
  return wall - (before === after || fits(before) || !fits(after) ? before : after);
}

/** What a locale calls a zone at an instant: `EST`, or `Eastern Standard Time`. */
export function zoneName(
  time: number,
  zone: string,
  width: "short" | "long",
  locale: string,
  meter: Meter,
): string {
  meter.charge(STEPS_TO_NAME);
  const parts = zoneFormat(zone, width, locale, meter).formatToParts(time);
  return parts.find((part) => part.type === "timeZoneName")?.value ?? "";
}

function zoneFormat(
  timeZone: string,
  timeZoneName: "short" | "long" | "longOffset",
  locale: string,
  meter: Meter,
): Intl.DateTimeFormat {
  const options = { timeZone, timeZoneName, year: "numeric" } as const;
  return dateFormat(`${timeZoneName} ${timeZone}`, locale, options, meter);
}
