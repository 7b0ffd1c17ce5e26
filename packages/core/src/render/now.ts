import { InfillError } from "../model/error.js";
import type { RenderOptions } from "../model/options.js";
import { cached } from "../values/cache.js";
import { instantOf } from "../values/zone.js";

/** "Now" in a seeded render, so that generated dates do not drift with the clock. */
const REFERENCE_DAY = "2025-01-01T00:00Z";

const ISO = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:?\d\d)?)?$/;

/** Building a format takes ten times as long as the rest of a short render. */
let knownFormatOf: typeof formatOf | undefined;

export function readNow(timeZone: string, { now, seed }: RenderOptions = {}): Date {
  const given = now ?? (seed === undefined ? Date.now() : REFERENCE_DAY);
  const date = new Date(typeof given === "string" ? parseIso(given, timeZone) : given);
  if (!Number.isNaN(date.getTime())) return date;
  const reason = '"now" must be a Date, epoch milliseconds or ISO 8601 text';
  throw new InfillError("config", reason, { setting: "now" });
}

/** Stricter than `Date.parse`, which uses the host's zone and rolls 30 February over. */
function parseIso(text: string, timeZone: string): number {
  const [, day = "", time = "00:00", offset] = ISO.exec(text) ?? [];
  if (!new Date(day).toJSON()?.startsWith(day)) return Number.NaN;
  const wall = Date.parse(`${day}T${time}${offset ?? "Z"}`);
  if (offset || Number.isNaN(wall)) return wall;
  knownFormatOf ??= cached(formatOf);
  return instantOf(wall, timeZone, knownFormatOf);
}

function formatOf(timeZone: string): Intl.DateTimeFormat {
  try {
    return new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" });
  } catch (cause) {
    const reason = '"timeZone" must be a time zone such as "Europe/Paris"';
    throw new InfillError("config", reason, { setting: "timeZone", cause });
  }
}
