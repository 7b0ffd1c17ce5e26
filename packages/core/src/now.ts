import { cached } from "./cache.js";
import { InfillError } from "./error.js";
import type { RenderOptions } from "./options.js";

/** "Now" in a seeded render, so that generated dates do not drift with the clock. */
const REFERENCE_DAY = "2025-01-01T00:00Z";
const DAY = 86_400_000;

const ISO = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:?\d\d)?)?$/;
const OFFSET = /([+-])(\d\d)(?::?(\d\d))?(?::(\d\d))?$/;

/** Building a format takes ten times as long as the rest of a short render. */
let knownOffsetsOf: typeof offsetsOf | undefined;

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
  if (offset || timeZone === "UTC" || Number.isNaN(wall)) return wall;

  knownOffsetsOf ??= cached(offsetsOf);
  const offsetAt = knownOffsetsOf(timeZone);
  // Of a time that the clocks show twice it takes the first, and one that they skip moves on.
  const offsets = [offsetAt(wall - DAY), offsetAt(wall + DAY)] as const;
  return wall - (offsets.find((ahead) => offsetAt(wall - ahead) === ahead) ?? offsets[0]);
}

/** Tells how many milliseconds a zone's clocks are ahead of UTC at an instant. */
function offsetsOf(timeZone: string): (time: number) => number {
  if (OFFSET.test(timeZone) && !timeZone.includes("/")) return () => offsetIn(timeZone);
  try {
    const { format } = new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" });
    return (time) => offsetIn(format(time));
  } catch (cause) {
    const reason = '"timeZone" must be a time zone such as "Europe/Paris"';
    throw new InfillError("config", reason, { setting: "timeZone", cause });
  }
}

function offsetIn(text: string): number {
  const [, sign, hours = 0, minutes = 0, seconds = 0] = OFFSET.exec(text) ?? [];
  return (sign === "-" ? -1000 : 1000) * (+hours * 3600 + +minutes * 60 + +seconds);
}
