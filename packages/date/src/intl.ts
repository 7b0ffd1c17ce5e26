import { type Context, InfillError } from "@infill/core";

/** What pays for the work of Intl, which is slow beside everything else here. */
export type Meter = Pick<Context, "charge">;

/** One call of `format`. */
const STEPS_TO_FORMAT = 30;
/** One new formatter: the time to build it, and the memory it holds outside the heap. */
const STEPS_TO_BUILD = 5000;
const MAX_ENTRIES = 1000;

const known = new Map<string, unknown>();

/** Remembers what Intl gave, which never changes. When full it starts over. */
export function remember<Value>(key: string, make: () => Value): Value {
  if (known.has(key)) return known.get(key) as Value;
  const value = make();
  if (known.size >= MAX_ENTRIES) known.clear();
  known.set(key, value);
  return value;
}

/** A formatter, in UTC unless `options` name a zone. `kind` must tell all such options apart. */
export function dateFormat(
  kind: string,
  locale: string,
  options: Intl.DateTimeFormatOptions,
  meter: Meter,
): Intl.DateTimeFormat {
  meter.charge(STEPS_TO_FORMAT);
  return remember(`format ${kind} ${locale}`, () => {
    const locales = prepare(locale, meter);
    try {
      return new Intl.DateTimeFormat(locales, { timeZone: "UTC", ...options });
    } catch {
      throw new InfillError("plugin", 'Expected a time zone such as "Europe/Paris" or "+05:30"');
    }
  });
}

/** With `auto`, it has words such as "yesterday". */
export function relativeFormat(
  locale: string,
  numeric: "auto" | "always",
  meter: Meter,
): Intl.RelativeTimeFormat {
  meter.charge(STEPS_TO_FORMAT);
  return remember(
    `relative ${numeric} ${locale}`,
    () => new Intl.RelativeTimeFormat(prepare(locale, meter), { numeric }),
  );
}

/** With "en" behind it, a locale that Intl lacks does not become the host's. */
function prepare(locale: string, meter: Meter): string[] {
  meter.charge(STEPS_TO_BUILD);
  try {
    return Intl.getCanonicalLocales([locale, "en"]);
  } catch {
    throw new InfillError("plugin", 'Expected a language tag such as "en-GB"');
  }
}
