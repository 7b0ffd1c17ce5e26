// Birthdays that must give an age, though their year, month or day is stated.
import { type Context, InfillError } from "@infill/core";
import type { Options } from "./library.js";

export type Ages = readonly [youngest: number, oldest: number];

const TYPES: ReadonlyMap<unknown, Ages> = new Map([
  ["child", [0, 12]],
  ["teen", [13, 19]],
  ["adult", [18, 65]],
  ["senior", [65, 100]],
  ["all", [0, 100]],
]);
const STEPS_PER_DAY = 3;

/** The ages from `minAge` to `maxAge`, if either is given. */
export function statedAges({ minAge, maxAge }: Options): Ages | undefined {
  if ((minAge ?? maxAge ?? undefined) === undefined) return undefined;
  const [youngest, oldest] = [Number(minAge ?? 0), Number(maxAge ?? 100)];
  if (youngest >= 0 && youngest <= oldest) return [youngest, oldest];
  throw new InfillError("plugin", '"minAge" must be from 0 to "maxAge"');
}

export function agesOfType({ type }: Options): Ages | undefined {
  return TYPES.get(type);
}

/** Whether someone born on a day is of these ages now. */
export function isAged(born: Date, [youngest, oldest]: Ages, now: Date): boolean {
  const dayOf = (date: Date): number => date.getUTCMonth() * 100 + date.getUTCDate();
  const age = now.getUTCFullYear() - born.getUTCFullYear() - Number(dayOf(now) < dayOf(born));
  return age >= youngest && age <= oldest;
}

/** Every day that has the stated fields and gives one of the ages. */
export function birthdaysOf(stated: Options, ages: Ages, context: Context): Options[] {
  const thisYear = context.now.getUTCFullYear();
  const values = function* (name: string, least: number, most: number): Iterable<number> {
    if ((stated[name] ?? undefined) !== undefined) yield Number(stated[name]);
    else for (let value = least; value <= most; value++) yield value;
  };
  const days: Options[] = [];
  for (const year of values("year", thisYear - Math.floor(ages[1]) - 1, thisYear)) {
    for (const month of values("month", 0, 11)) {
      for (const day of values("day", 1, 31)) {
        context.charge(STEPS_PER_DAY);
        const born = new Date(new Date(0).setUTCFullYear(year, month, day));
        const fits = born.getUTCDate() === day && isAged(born, ages, context.now);
        if (fits) days.push({ year, month, day });
      }
    }
  }
  if (days.length) return days;
  throw new InfillError("plugin", "No birthday with this year, month and day gives this age");
}
