import { HOUR, midnightOf } from "./calendar.js";
import { dateFormat, type Meter, remember } from "./intl.js";

export type Width = "short" | "long" | "narrow";

type Kind = "month" | "monthAlone" | "weekday" | "dayPeriod" | "era";

/** 2024 began on a Monday, so its first days are the weekdays in ISO order. */
const SAMPLES: Readonly<Record<Kind, () => number[]>> = {
  month: () => count(12).map((month) => midnightOf(2024, month, 15)),
  monthAlone: () => SAMPLES.month(),
  weekday: () => count(7).map((day) => midnightOf(2024, 1, day)),
  dayPeriod: () => [9 * HOUR, 15 * HOUR],
  era: () => [0],
};

/**
 * A locale's words for months, weekdays from Monday, AM and PM, or the common era. `month` is the
 * form beside a day (8 марта), and `monthAlone` the one without (март).
 */
export function namesOf(kind: Kind, width: Width, locale: string, meter: Meter): string[] {
  return remember(`names ${kind} ${width} ${locale}`, () => {
    const options = { calendar: "gregory", ...optionsOf(kind, width) };
    const format = dateFormat(`${kind} ${width}`, locale, options, meter);
    return SAMPLES[kind]().map((time, index) => {
      const name =
        kind === "monthAlone" || kind === "weekday"
          ? format.format(time)
          : (format.formatToParts(time).find((part) => part.type === kind)?.value ?? "");
      if (!kind.startsWith("month") || /\p{L}/u.test(name)) return name;
      // Some locales write a month as a bare number, which is no name. Lithuanian has only long ones.
      const alone = kind === "month" ? nameAlone(time, width, locale, meter) : name;
      if (width !== "short" || /\p{L}/u.test(alone)) return alone;
      return namesOf(kind, "long", locale, meter)[index] as string;
    });
  });
}

/** "st" for 1 and 21, "th" for 11. */
export function englishSuffix(day: number): string {
  return (Math.floor(day / 10) !== 1 && ["", "st", "nd", "rd"][day % 10]) || "th";
}

function nameAlone(time: number, width: Width, locale: string, meter: Meter): string {
  const options = { calendar: "gregory", month: width };
  return dateFormat(`monthAlone ${width}`, locale, options, meter).format(time);
}

function optionsOf(kind: Kind, width: Width): Intl.DateTimeFormatOptions {
  if (kind === "month") return { month: width, day: "numeric" };
  if (kind === "monthAlone") return { month: width };
  if (kind === "dayPeriod") return { hour: "numeric", hourCycle: "h12" };
  return { [kind]: width };
}

function count(length: number): number[] {
  return Array.from({ length }, (_, index) => index + 1);
}
