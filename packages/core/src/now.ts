import { InfillError } from "./error.js";
import type { RenderOptions } from "./options.js";

/** "Now" in a seeded render, so that generated dates do not drift with the clock. */
const REFERENCE_DAY = "2025-01-01";

const ISO = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:?\d\d)?)?$/;

export function readNow({ now, seed }: RenderOptions = {}): Date {
  const given = now ?? (seed === undefined ? Date.now() : REFERENCE_DAY);
  const date = new Date(typeof given === "string" ? parseIso(given) : given);
  if (!Number.isNaN(date.getTime())) return date;
  const reason = '"now" must be a Date, epoch milliseconds or ISO 8601 text';
  throw new InfillError("config", reason, { setting: "now" });
}

/** Stricter than `Date.parse`, which uses the host's zone and rolls 30 February over. */
function parseIso(text: string): number {
  const [, day = "", time = "00:00", offset = "Z"] = ISO.exec(text) ?? [];
  const isRealDay = new Date(day).toJSON()?.startsWith(day);
  return isRealDay ? Date.parse(`${day}T${time}${offset}`) : Number.NaN;
}
