import { checkOptions, InfillError, toNumber } from "@infill/core";
import { addMonths, DAY, HOUR, MINUTE, SECOND } from "./calendar.js";
import { dayAt, instantAt, localize, type Moment, requireInRange } from "./moment.js";
import type { Settings } from "./options.js";
import { instantOf } from "./zone.js";

const IN_MONTHS = { years: 12, months: 1 };
const IN_DAYS = { weeks: 7, days: 1 };
const IN_MILLISECONDS = { hours: HOUR, minutes: MINUTE, seconds: SECOND, milliseconds: 1 };
export const AMOUNTS = [IN_MONTHS, IN_DAYS, IN_MILLISECONDS].flatMap(Object.keys);

/** Moves by months and days on the calendar, keeping the time of day, and then by elapsed time. */
export function shift(moment: Moment, amounts: unknown, { timeZone, context }: Settings): Moment {
  checkOptions(amounts, AMOUNTS, "plugin");
  const total = (sizes: Record<string, number>): number =>
    Object.entries(sizes).reduce(
      (sum, [unit, size]) => sum + toNumber(context.read(amounts, unit) ?? 0, context) * size,
      0,
    );
  const [months, days, elapsed] = [total(IN_MONTHS), total(IN_DAYS), total(IN_MILLISECONDS)];
  if (months % 1 || days % 1) {
    throw new InfillError("plugin", "Expected whole months and days: their length varies");
  }

  const local = localize(moment, timeZone, context);
  const wall = requireInRange(addMonths(local.wall, months) + days * DAY);
  if (moment.isDay && !elapsed) return dayAt(wall);
  // In the hour that clocks repeat, a trip through the wall time would lose which one it is.
  const time = wall === local.wall ? local.time : instantOf(wall, timeZone, context);
  return instantAt(time + Math.round(elapsed));
}
