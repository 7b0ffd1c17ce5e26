import { parseOffset } from "@infill/core";
import { dayOfYear, weekOf } from "./calendar.js";
import type { Local } from "./moment.js";
import { englishSuffix, namesOf, type Width } from "./names.js";
import { formatOffset, formatShortOffset, pad } from "./offset.js";
import type { Settings } from "./options.js";
import { zoneName } from "./zone.js";

/** Writes a letter that is repeated `count` times, or nothing if that count has no meaning. */
type Field = (local: Local, count: number, settings: Settings) => string | undefined;

const WIDTHS: readonly Width[] = ["short", "short", "short", "long", "narrow"];

function digits(read: (local: Local) => number, most = 2): Field {
  return (local, count) => (count <= most ? pad(read(local), count) : undefined);
}

function year(read: (local: Local) => number): Field {
  return (local, count) => pad(count === 2 ? read(local) % 100 : read(local), count);
}

function name(kind: Parameters<typeof namesOf>[0], indexOf: (local: Local) => number): Field {
  return (local, count, { locale, context }) => {
    const width = WIDTHS[count - 1];
    return width && namesOf(kind, width, locale, context)[indexOf(local)];
  };
}

/** A number for one letter or two, and a name for more. */
function digitsOrName(kind: "month" | "monthAlone" | "weekday", key: "month" | "weekday"): Field {
  const named = name(kind, (local) => local[key] - 1);
  return (local, count, settings) =>
    count <= 2 ? pad(local[key], count) : named(local, count, settings);
}

const quarter: Field = ({ month }, count) => {
  const number = Math.ceil(month / 3);
  return [`${number}`, `0${number}`, `Q${number}`][count - 1];
};

const isoOffset: Field = ({ offset }, count) => {
  if (count === 1) return formatShortOffset(offset);
  return count <= 5 ? formatOffset(offset, count % 2 ? ":" : "") : undefined;
};

const isoOffsetOrZ: Field = (local, count, settings) =>
  local.offset === 0 && count <= 5 ? "Z" : isoOffset(local, count, settings);

const gmtOffset: Field = ({ offset }, count) => {
  const long = `GMT${formatOffset(offset, ":")}`;
  if (count === 1) return long.replace(/(?<=[+-])0|:00/g, "");
  return count === 4 ? long : undefined;
};

/** The fields of a pattern, by letter. */
export const FIELDS: Readonly<Record<string, Field>> = {
  G: name("era", () => 0),
  y: year((local) => local.year),
  u: (local, count) => pad(local.year, count),
  Y: year(({ wall }) => weekOf(wall).year),
  Q: quarter,
  q: quarter,
  M: digitsOrName("month", "month"),
  L: digitsOrName("monthAlone", "month"),
  w: digits(({ wall }) => weekOf(wall).week),
  d: digits(({ day }) => day),
  do: ({ day }, _count, { locale }) => day + (/^en\b/i.test(locale) ? englishSuffix(day) : ""),
  D: digits(({ wall }) => dayOfYear(wall), 3),
  E: name("weekday", ({ weekday }) => weekday - 1),
  e: digitsOrName("weekday", "weekday"),
  c: digitsOrName("weekday", "weekday"),
  a: name("dayPeriod", ({ hour }) => (hour < 12 ? 0 : 1)),
  h: digits(({ hour }) => hour % 12 || 12),
  H: digits(({ hour }) => hour),
  K: digits(({ hour }) => hour % 12),
  k: digits(({ hour }) => hour || 24),
  m: digits(({ minute }) => minute),
  s: digits(({ second }) => second),
  S: ({ millisecond }, count) => pad(millisecond, 3).padEnd(count, "0").slice(0, count),
  X: isoOffsetOrZ,
  x: isoOffset,
  O: gmtOffset,
  Z(local, count, settings) {
    if (count <= 3) return formatOffset(local.offset, "");
    return (count === 4 ? gmtOffset : isoOffsetOrZ)(local, count, settings);
  },
  z(local, count, settings) {
    const { time, zone } = local;
    if (parseOffset(zone) !== undefined) return gmtOffset(local, count < 4 ? 1 : 4, settings);
    return zoneName(time, zone, count < 4 ? "short" : "long", settings.locale, settings.context);
  },
  V: ({ zone }, count) => (count === 2 ? zone : undefined),
};
