import { DAY, isRealDay, midnightOf, weekdayOf, weekOf } from "./calendar.js";
import { type DateOrder, ORDERS, type Settings } from "./options.js";
import { findMonth } from "./read-words.js";
import { ambiguous, impossible, span, unreadable } from "./refusals.js";

const ISO_DAY = /^(\d{4})(?:-(\d\d)(?:-(\d\d))?|(\d\d)(\d\d))$/;
const ISO_ORDINAL = /^(\d{4})-(\d{3})$/;
const ISO_WEEK = /^(\d{4})-?w(\d\d)(?:-?([1-7]))?$/;
const EVERYDAY = /^(?!-\d)[\p{L}\p{M}\d ,./'’،-]+$/u;
/** `8-10 March` and `March 8-10`, whose second day would pass for a year. */
const SPAN_OF_DAYS = /(?:^|[ ,])\d\d?\p{L}{0,2} ?[-/] ?\d\d?(?!\d)/u;
/** Two-digit years run from 1950 to 2049, as in RFC 2822: a window that moved would move dates. */
const FIRST_SHORT_YEAR = 50;

/** A year, a month and a day as they are written. */
type Reading = readonly [year: string, month: string | number, day: string];

/** The midnight of the day that tidy, lower-case text names. */
export function readDay(text: string, settings: Settings): number {
  const iso = readIso(text);
  if (iso !== undefined) return iso;
  if (!EVERYDAY.test(text)) throw unreadable();
  const numbers = text.match(/\d+/g) ?? [];
  const month = findMonth(text.match(/[\p{L}\p{M}]+/gu) ?? [], numbers.length < 3, settings);
  if (month && SPAN_OF_DAYS.test(text)) throw span();
  if (month) return choose([besideMonth(month, numbers, settings.order)]);
  if (numbers.length !== 3) throw unreadable();

  const { order } = settings;
  const inOrder = (letters: DateOrder): Reading => {
    const field = (letter: string): string => numbers[letters.indexOf(letter)] as string;
    return [field("y"), field("m"), field("d")];
  };
  // A stated order gives way only where the year's four digits rule it out.
  if (order && isWellFormed(inOrder(order))) return choose([inOrder(order)], order);
  return choose(ORDERS.map(inOrder));
}

function readIso(text: string): number | undefined {
  let match = ISO_DAY.exec(text);
  if (match) {
    const [year = "", month = "", day = "1"] = match.slice(1).filter(Boolean);
    return choose([[year, month, day]]);
  }
  match = ISO_ORDINAL.exec(text);
  if (match) {
    const midnight = midnightOf(Number(match[1]), 1, Number(match[2]));
    if (new Date(midnight).getUTCFullYear() === Number(match[1])) return midnight;
    throw impossible("there is no such day");
  }
  match = ISO_WEEK.exec(text);
  if (!match) return undefined;
  const [week, weekday] = [Number(match[2]), Number(match[3] ?? 1)];
  // 4 January is always in the first week.
  const anchor = midnightOf(Number(match[1]), 1, 4);
  const midnight = anchor + ((week - 1) * 7 + weekday - weekdayOf(anchor)) * DAY;
  if (weekOf(midnight).week === week) return midnight;
  throw impossible("there is no such week");
}

/** `8 March 2031`, `2031 March 8`, `8-Mar-31`, or `March 2031` for its first day. */
function besideMonth(month: number, numbers: readonly string[], order?: DateOrder): Reading {
  const [first = "", second] = numbers;
  if (second === undefined) return [first.length === 4 ? first : "", month, "1"];
  const isYearFirst = first.length === 4 || (order === "ymd" && second.length < 4);
  return isYearFirst ? [first, month, second] : [second, month, first];
}

/** The one real day among the readings. */
function choose(readings: readonly Reading[], stated?: DateOrder): number {
  const candidates = readings.filter(isWellFormed);
  if (!candidates.length) throw unreadable();
  const [midnight, ...others] = candidates.flatMap(([year, month, day]) => {
    const fields = [fullYear(year), Number(month), Number(day)] as const;
    return isRealDay(...fields) ? midnightOf(...fields) : [];
  });
  if (midnight === undefined) {
    throw impossible(`there is no such day${stated ? ` in the order ${stated}` : ""}`);
  }
  if (others.some((other) => other !== midnight)) throw ambiguous();
  return midnight;
}

function isWellFormed([year, month, day]: Reading): boolean {
  return (year.length === 2 || year.length === 4) && `${month}`.length <= 2 && day.length <= 2;
}

function fullYear(digits: string): number {
  const year = Number(digits);
  return digits.length === 4 ? year : year + (year < FIRST_SHORT_YEAR ? 2000 : 1900);
}
