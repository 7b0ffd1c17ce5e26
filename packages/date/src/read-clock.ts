import { parseOffset } from "@infill/core";
import { DAY, HOUR, MINUTE, SECOND } from "./calendar.js";
import { impossible, span } from "./refusals.js";

/** The time of day that a text holds, and the text without it. */
export interface Clock {
  readonly sinceMidnight: number;
  readonly offset: number | undefined;
  /** Whether the second is 60, which is read as 59. */
  readonly isLeap: boolean;
  readonly rest: string;
}

/** Hours ahead of UTC: the zones of RFC 2822, and some that mean one thing everywhere. */
const ZONES: Readonly<Record<string, number>> = {
  ...{ z: 0, utc: 0, ut: 0, gmt: 0 },
  ...{ est: -5, edt: -4, cst: -6, cdt: -5, mst: -7, mdt: -6, pst: -8, pdt: -7 },
  ...{ cet: 1, cest: 2, eet: 2, eest: 3, msk: 3, мск: 3, jst: 9 },
};

const FRACTION = /(?:[.,](?<fraction>\d{1,9}))?/.source;
const TIMES = [
  // ISO 8601 without colons: `T1430`, `T14`.
  /(?<=\d)t(?<hour>\d\d)(?!:)(?:(?<minute>\d\d)(?:(?<second>\d\d)FRACTION)?)?/,
  // `14:30`, `T14:30:15.250`, `2:30 p.m.`, and `2031:14:30:15` as web servers log it.
  /(?:(?<=\d)[t:])?(?<!\d)(?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>\d\d)FRACTION)?HALF?/,
  /(?<![\d.:])(?<hour>\d\d?)HALF/,
];
const HALF = /(?: ?(?<half>[ap])\.? ?m\b\.?)/.source;
const OFFSET = /(?<offset>(?<=utc|gmt)[+-]\d\d?(?::?\d\d)?|[+-]\d\d(?::?\d\d)?)/.source;
/** A comment or a bracketed name only repeats the offset before it. */
const ZONE = `(?: ?(?<zone>${Object.keys(ZONES).join("|")})(?!\\p{L}))?(?: ?${OFFSET}(?: ?[([].*[)\\]]$)?)?`;

const CLOCKS = TIMES.map(({ source }) => {
  const time = source.replace("FRACTION", FRACTION).replace("HALF", HALF);
  return new RegExp(`${time}${ZONE}(?![\\d:])`, "u");
});

/** Finds the time of day in tidy, lower-case text. */
export function cutClock(text: string): Clock | undefined {
  for (const pattern of CLOCKS) {
    const match = pattern.exec(text);
    if (!match?.groups) continue;
    const isLeap = match.groups.second === "60";
    const sinceMidnight = readTime(isLeap ? { ...match.groups, second: "59" } : match.groups);
    if (mayBeSpan(text, match, sinceMidnight)) throw span();
    return {
      sinceMidnight,
      isLeap,
      offset: readZone(match.groups),
      rest: `${text.slice(0, match.index)} ${text.slice(match.index + match[0].length)}`.trim(),
    };
  }
  return undefined;
}

type Groups = Readonly<Record<string, string | undefined>>;

/** Whether what reads as an offset may be the end of a span of time, as in `10:00-12:00`. */
function mayBeSpan(text: string, match: RegExpExecArray, start: number): boolean {
  const { second, zone, offset = "" }: Groups = match.groups ?? {};
  const [, hours, minutes = "0"] = /^-(\d\d)(?::(\d\d))?$/.exec(offset) ?? [];
  // Seconds, a zone's name or the T of ISO 8601 show that a program wrote it.
  if (!hours || second || zone || match[0].startsWith("t")) return false;
  const end = Number(hours) * HOUR + Number(minutes) * MINUTE;
  const isSpaced = match[0].includes(" -");
  // A space before the sign and none after is how offsets are written, but few are so large.
  if (isSpaced) return end > start && end > 10 * HOUR;
  const isOvernight = !/^\d{4}-\d\d-\d\d /.test(text) && end + DAY - start <= 8 * HOUR;
  return end > start || isOvernight;
}

function readTime({ hour, minute = "0", second = "0", fraction = "", half }: Groups): number {
  const hours = half ? (Number(hour) % 12) + (half === "p" ? 12 : 0) : Number(hour);
  const milliseconds = Number(fraction.padEnd(3, "0").slice(0, 3));
  const time = hours * HOUR + Number(minute) * MINUTE + Number(second) * SECOND + milliseconds;
  // ISO 8601 allows 24:00 for the end of a day.
  const isHour = half ? Number(hour) >= 1 && Number(hour) <= 12 : time <= 24 * HOUR;
  if (isHour && Number(minute) < 60 && Number(second) < 60) return time;
  throw impossible("there is no such time of day");
}

function readZone({ zone, offset }: Groups): number | undefined {
  if (offset === undefined) return zone === undefined ? undefined : (ZONES[zone] as number) * HOUR;
  const milliseconds = parseOffset(offset);
  if (milliseconds === undefined) throw impossible("there is no such offset from UTC");
  return milliseconds;
}
