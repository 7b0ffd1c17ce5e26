import { type DateElement, type NumberElement, parse } from "@formatjs/icu-messageformat-parser";
import { checkOptions, InfillError, type Scope, suggest } from "@infill/core";
import { Cache, STEPS } from "./cache.js";

/** Named styles, as options of `Intl.NumberFormat` and `Intl.DateTimeFormat`. */
export interface IcuFormats {
  readonly number?: Readonly<Record<string, Intl.NumberFormatOptions>> | undefined;
  readonly date?: Readonly<Record<string, Intl.DateTimeFormatOptions>> | undefined;
  readonly time?: Readonly<Record<string, Intl.DateTimeFormatOptions>> | undefined;
}

export type Kind = keyof IcuFormats;

interface NumberStyle {
  readonly format: Intl.NumberFormat;
  readonly scale: number;
}

const MAX_SKELETON = 200;
const DAY = { day: "numeric", year: "numeric" } as const;
const MINUTE = { hour: "numeric", minute: "numeric" } as const;
const SECOND = { hour: "numeric", minute: "numeric", second: "numeric" } as const;

/** What FormatJS means by each name. The empty name is an argument without a style. */
function builtIn(kind: Kind): Record<string, object> {
  if (kind === "number") {
    return {
      "": {},
      integer: { maximumFractionDigits: 0 },
      percent: { style: "percent" },
      currency: { style: "currency" },
    };
  }
  if (kind === "time") {
    const zoned = { ...SECOND, timeZoneName: "short" };
    return { "": SECOND, short: MINUTE, medium: SECOND, long: zoned, full: zoned };
  }
  return {
    "": {},
    short: { ...DAY, month: "numeric", year: "2-digit" },
    medium: { ...DAY, month: "short" },
    long: { ...DAY, month: "long" },
    full: { ...DAY, month: "long", weekday: "long" },
  };
}

/** Turns a style, which is a name or `::` and a skeleton, into a format. */
export class Styles {
  readonly #named: Record<Kind, Map<string, object>>;
  readonly #numbers = new Cache<NumberStyle>();
  readonly #dates = new Cache<Intl.DateTimeFormat>();

  constructor(formats: IcuFormats = {}) {
    checkOptions(formats, ["number", "date", "time"]);
    const namesOf = (kind: Kind): Map<string, object> => {
      const named = new Map(Object.entries(builtIn(kind)));
      for (const [name, options] of Object.entries(formats[kind] ?? {})) {
        named.set(name, { ...named.get(name), ...options });
      }
      if (kind === "time") named.set("", named.get("medium") as object);
      return named;
    };
    this.#named = { number: namesOf("number"), date: namesOf("date"), time: namesOf("time") };
  }

  number(style: string, locale: string, scope?: Scope): NumberStyle {
    return found(this.#numbers, `${locale} ${style}`, scope, () => {
      const options: { scale?: number } = this.#options("number", style, locale);
      const format = new Intl.NumberFormat([locale, "en"], options as Intl.NumberFormatOptions);
      return { format, scale: options.scale || 1 };
    });
  }

  date(
    kind: Kind,
    style: string,
    locale: string,
    timeZone: string,
    scope?: Scope,
  ): Intl.DateTimeFormat {
    return found(this.#dates, `${kind} ${locale} ${timeZone} ${style}`, scope, () => {
      const options = { timeZone, ...this.#options(kind, style, locale) };
      return new Intl.DateTimeFormat([locale, "en"], options);
    });
  }

  /** Throws if no value could be written in a style. */
  verify(kind: Kind, style: string): void {
    if (kind === "number") this.number(style, "en");
    else this.date(kind, style, "en", "UTC");
  }

  #options(kind: Kind, style: string, locale: string): object {
    if (style.startsWith("::")) return readSkeleton(kind, style, locale);
    const options = this.#named[kind].get(style);
    if (options) return options;
    const reason = `Unknown ${kind} style: add it to "formats", or write a skeleton after "::"`;
    const suggestion = suggest(style, this.#named[kind].keys());
    throw new InfillError("syntax", reason, { suggestion });
  }
}

/** A skeleton is read for each locale, since `j` is the hour as that locale counts it. */
function readSkeleton(kind: Kind, style: string, locale: string): object {
  if (style.length > MAX_SKELETON) throw new InfillError("syntax", "The skeleton is too long");
  const [element] = parse(`{value, ${kind}, ${style}}`, { locale: new Intl.Locale(locale) });
  const skeleton = (element as NumberElement | DateElement).style;
  return typeof skeleton === "object" && skeleton ? skeleton.parsedOptions : {};
}

function found<Value>(
  cache: Cache<Value>,
  key: string,
  scope: Scope | undefined,
  make: () => Value,
): Value {
  const known = cache.get(key);
  scope?.charge(known ? STEPS.use : STEPS.make);
  return known ?? cache.keep(key, make());
}
