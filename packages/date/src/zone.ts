import { DAY } from "./calendar.js";
import { dateFormat, type Meter } from "./intl.js";
import { parseOffset } from "./offset.js";

/** How far a zone's clocks are ahead of UTC at an instant, in milliseconds. */
export function offsetAt(time: number, zone: string, meter: Meter): number {
  const fixed = zone === "UTC" ? 0 : parseOffset(zone);
  if (fixed !== undefined) return fixed;
  return parseOffset(zoneName(time, zone, "longOffset", "en", meter).slice("GMT".length)) ?? 0;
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

/** What a locale calls a zone at an instant: `EST`, `Eastern Standard Time`, `GMT-05:00`. */
export function zoneName(
  time: number,
  timeZone: string,
  timeZoneName: "short" | "long" | "longOffset",
  locale: string,
  meter: Meter,
): string {
  const options = { timeZone, timeZoneName, year: "numeric" } as const;
  const format = dateFormat(`${timeZoneName} ${timeZone}`, locale, options, meter);
  return format.formatToParts(time).find((part) => part.type === "timeZoneName")?.value ?? "";
}
