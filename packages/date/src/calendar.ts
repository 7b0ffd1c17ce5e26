// Arithmetic on wall times. A wall time is what a clock shows, counted in milliseconds as if the
// clock stood in UTC, so that the UTC methods of `Date` serve and the host's zone never enters.

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** Midnight of a day. Months count from 1, and what overflows rolls over. */
export function midnightOf(year: number, month: number, day: number): number {
  // Unlike `Date.UTC`, this does not take the year 31 for 1931.
  return new Date(0).setUTCFullYear(year, month - 1, day);
}

export function daysInMonth(year: number, month: number): number {
  return new Date(midnightOf(year, month + 1, 0)).getUTCDate();
}

/** Whether a year, a month and a day name a day that exists. */
export function isRealDay(year: number, month: number, day: number): boolean {
  return month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
}

/** The whole days since 1 January 1970. */
export function dayNumber(wall: number): number {
  return Math.floor(wall / DAY);
}

/** 1 for Monday to 7 for Sunday. */
export function weekdayOf(wall: number): number {
  return new Date(wall).getUTCDay() || 7;
}

/** 1 for 1 January. */
export function dayOfYear(wall: number): number {
  return dayNumber(wall - midnightOf(new Date(wall).getUTCFullYear(), 1, 0));
}

/** The ISO 8601 week, which belongs to the year of its Thursday. */
export function weekOf(wall: number): { year: number; week: number } {
  const thursday = wall + (4 - weekdayOf(wall)) * DAY;
  return { year: new Date(thursday).getUTCFullYear(), week: Math.ceil(dayOfYear(thursday) / 7) };
}

/** Keeps the day of the month, or stops at the end of a month that is too short for it. */
export function addMonths(wall: number, months: number): number {
  const date = new Date(wall);
  const [year, month] = [date.getUTCFullYear(), date.getUTCMonth() + 1 + months];
  return date.setUTCFullYear(
    year,
    month - 1,
    Math.min(date.getUTCDate(), daysInMonth(year, month)),
  );
}
