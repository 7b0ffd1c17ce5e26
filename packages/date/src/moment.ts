import { InfillError } from "@infill/core";
import { midnightOf, weekdayOf } from "./calendar.js";
import type { Meter } from "./intl.js";
import { instantOf, offsetAt } from "./zone.js";

/** A calendar day, which is the same in every zone, or else an instant. */
export type Moment =
  | { readonly isDay: true; readonly wall: number }
  | { readonly isDay: false; readonly time: number };

/** A moment as the clocks and calendars of one zone show it. Months and weekdays count from 1. */
export interface Local {
  readonly zone: string;
  readonly time: number;
  readonly wall: number;
  readonly offset: number;
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly millisecond: number;
  readonly weekday: number;
}

export function dayAt(wall: number): Moment {
  return { isDay: true, wall: requireInRange(wall) };
}

export function instantAt(time: number): Moment {
  return { isDay: false, time: requireInRange(time) };
}

/** Beyond these years, a number is a mistake: microseconds given for milliseconds, say. */
export function requireInRange(time: number): number {
  if (time >= midnightOf(1, 1, 1) && time < midnightOf(10_000, 1, 1)) return Math.trunc(time);
  throw new InfillError("plugin", "The date is outside the years 1 to 9999");
}

/** A calendar day stands at its midnight. */
export function localize(moment: Moment, zone: string, meter: Meter): Local {
  const time = moment.isDay ? instantOf(moment.wall, zone, meter) : moment.time;
  const wall = moment.isDay ? moment.wall : time + offsetAt(time, zone, meter);
  const date = new Date(wall);
  return {
    zone,
    time,
    wall,
    offset: wall - time,
    year: date.getUTCFullYear(),
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    hour: date.getUTCHours(),
    minute: date.getUTCMinutes(),
    second: date.getUTCSeconds(),
    millisecond: date.getUTCMilliseconds(),
    weekday: weekdayOf(wall),
  };
}

/** A moment as a template's value. No `Date` can hold a calendar day, so that is ISO 8601 text. */
export function toValue(moment: Moment): Date | string {
  return moment.isDay ? new Date(moment.wall).toISOString().slice(0, 10) : new Date(moment.time);
}
