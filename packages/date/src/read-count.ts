// Dates that come as a count of seconds or milliseconds since 1970.
import { InfillError } from "@infill/core";
import { SECOND } from "./calendar.js";
import { instantAt, type Moment } from "./moment.js";
import type { Settings } from "./options.js";

/** Epoch milliseconds in a cell. Fewer digits may be seconds, and `2031…` may be yyyyMMddHHmm. */
const MILLISECONDS = /^(?:-?\d{13}|(?!19|20)-?\d{12})$/;
const OTHER_COUNT = /^(?:\d{5}|\d{9,10})(?:[.,]\d+)?$/;
const ANY_COUNT = /^-?\d+(?:[.,]\d+)?$/;
/** `2031`, `20310308`, `203103081430`. */
const PACKED =
  /^(?:19|20)\d\d(?:(?:0[1-9]|1[0-2])(?:(?:0[1-9]|[12]\d|3[01])(?:(?:[01]\d|2[0-3])(?:[0-5]\d){1,2})?)?)?$/;
/** A day written in dots, as `25.03` or `03.2031`, has no more digits than this before the first. */
const SHORT_FRACTION = /^\d{1,4}[.,]/;

export function readCount(count: number, { unit, warn, token }: Settings): Moment {
  const moment = instantAt(unit === "seconds" ? Math.round(count * SECOND) : count);
  const likeness = warn && !unit && likenessOf(count);
  if (likeness) {
    const place = token ? ` in ${token.raw}` : "";
    warn(`A number${place} is taken as milliseconds since 1970, but looks like ${likeness}`);
  }
  return moment;
}

/** The moment that tidy text counts to, or nothing if it is no count. */
export function readCountInText(text: string, settings: Settings): Moment | undefined {
  const isStated =
    settings.unit && ANY_COUNT.test(text) && !PACKED.test(text) && !SHORT_FRACTION.test(text);
  if (isStated || MILLISECONDS.test(text)) {
    return readCount(Number(text.replace(",", ".")), settings);
  }
  if (!OTHER_COUNT.test(text)) return undefined;
  const reason = "Expected a date, not a spreadsheet's serial number or epoch seconds";
  const isSeconds = /^\d{9}/.test(text);
  throw new InfillError("plugin", isSeconds ? `${reason}: add { unit: "seconds" }` : reason);
}

/** What else a number may be, and what to do about it. */
function likenessOf(count: number): string | undefined {
  if (PACKED.test(`${count}`)) return "a date in digits, such as yyyymmdd: give it as text";
  if (count >= 10_000 && count < 100_000) {
    return "a spreadsheet's day number: format the cell as a date";
  }
  const size = Math.abs(count);
  return size >= 1e8 && size < 1e10 ? 'seconds: add { unit: "seconds" }' : undefined;
}
