import type { Context } from "@infill/core";
import { agesOfType, birthdaysOf, isAged, statedAges } from "./ages.js";
import type { Library, Options } from "./library.js";

/** The last instant that a `Date` can hold. */
const END_OF_TIME = 8.64e15;

/**
 * Chance's generators that read the host's clock and zone, written again over the render's `now`
 * and UTC. They take the same options.
 */
export function calendar(library: Library, context: () => Context): object {
  const between = (min: unknown, max: unknown): number => library.integer({ min, max });
  const thisYear = (): number => context().now.getUTCFullYear();
  const thisMonth = (): number => context().now.getUTCMonth() + 1;
  const yearsAgo = (years: number): number =>
    new Date(context().now).setUTCFullYear(thisYear() - years);

  const year = ({ min = thisYear(), max = Number(min) + 100 }: Options = {}): string =>
    `${library.natural({ min, max })}`;

  const instant = (options: Options): Date => {
    const { min, max } = options;
    if (min || max) return new Date(between(Number(min ?? 1), Number(max ?? END_OF_TIME)));
    const field = (name: string, least: number, most: number): number =>
      Number(options[name] ?? between(least, most));
    const date = new Date(0);
    const [fullYear, month] = [Number(options.year ?? year()), field("month", 0, 11)];
    // Day 0 of the next month is the last of this one.
    date.setUTCFullYear(fullYear, month + 1, 0);
    date.setUTCDate(field("day", 1, date.getUTCDate()));
    date.setUTCHours(field("hour", 0, 23), field("minute", 0, 59), field("second", 0, 59));
    date.setUTCMilliseconds(field("millisecond", 0, 999));
    return date;
  };

  const written = (drawn: Date, options: Options): Date | string => {
    if (!options.string || Number.isNaN(drawn.getTime())) return drawn;
    const [day, month] = [drawn.getUTCDate(), drawn.getUTCMonth() + 1];
    const order = (options.american ?? true) ? [month, day] : [day, month];
    return [...order, drawn.getUTCFullYear()].join("/");
  };

  const date = (options: Options = {}): Date | string => written(instant(options), options);

  /** A birthday whose year, month or day is stated. */
  const bornOn = (options: Options, age: number): Date => {
    const drawn = instant({ year: thisYear() - age, ...options });
    const stated = statedAges(options);
    // A stated year settles the age by itself.
    const ages = stated ?? (options.year === undefined ? agesOfType(options) : undefined);
    if (!ages || isAged(drawn, ages, context().now)) return drawn;
    const days = birthdaysOf(options, ages, context());
    return instant({ ...options, ...days[between(0, days.length - 1)] });
  };

  const birthday = (options: Options = {}): Date | string => {
    const age = library.age(options);
    const { year, month, day } = options;
    if ((year ?? month ?? day) !== undefined) return written(bornOn(options, age), options);
    const [youngest, oldest] = statedAges(options) ?? [age, age];
    const [min, max] = [new Date(yearsAgo(oldest + 1) + 1), new Date(yearsAgo(youngest))];
    return date({ min, max, ...options });
  };

  const exp_year = (): string =>
    year({ min: thisYear() + (thisMonth() === 12 ? 1 : 0), max: thisYear() + 10 });

  const exp_month = ({ future }: Options = {}): string =>
    `${between(future ? (thisMonth() % 12) + 1 : 1, 12)}`.padStart(2, "0");

  const exp = ({ raw }: Options = {}): unknown => {
    const year = exp_year();
    const month = exp_month({ future: year === `${thisYear()}` });
    return raw ? { year, month } : `${month}/${year}`;
  };

  const timestamp = (): number => between(1, Math.floor(context().now.getTime() / 1000));

  return { year, date, birthday, exp_year, exp_month, exp, timestamp };
}
