import * as core from "@infill/core";
import { dateFormat, type Meter } from "./intl.js";

const STEPS_TO_NAME = 50;

// The core has the arithmetic. These two give it formats that are kept and paid for.

export function offsetAt(time: number, zone: string, meter: Meter): number {
  return core.offsetAt(time, zone, () => zoneFormat(zone, "longOffset", "en", meter));
}

export function instantOf(wall: number, zone: string, meter: Meter): number {
  return core.instantOf(wall, zone, () => zoneFormat(zone, "longOffset", "en", meter));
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
