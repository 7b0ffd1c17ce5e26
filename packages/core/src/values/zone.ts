const DAY = 86_400_000;
const OFFSET = /^([+−-])(\d\d?)(?::?([0-5]\d)(?::([0-5]\d))?)?$/;

/** Gives an English format with `timeZoneName: "longOffset"`. One is slow to build, so keep them. */
type FormatOf = (timeZone: string) => Intl.DateTimeFormat;

/** The milliseconds ahead of UTC that `+05:30`, `-0800` or `+3` stand for. */
export function parseOffset(text: string): number | undefined {
  const [, sign, hours, minutes = 0, seconds = 0] = OFFSET.exec(text) ?? [];
  if (!(Number(hours) < 24)) return undefined;
  const size = (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)) * 1000;
  return sign === "+" ? size : 0 - size;
}

/** How far a zone's clocks are ahead of UTC at an instant, in milliseconds. */
export function offsetAt(time: number, zone: string, formatOf: FormatOf): number {
  const fixed = zone === "UTC" ? 0 : parseOffset(zone);
  if (fixed !== undefined) return fixed;
  // Several times faster than asking for parts. A bare "GMT" is no offset at all.
  const text = formatOf(zone).format(time);
  return parseOffset(text.slice(text.indexOf("GMT") + "GMT".length)) ?? 0;
}

/**
 * The instant at which a zone's clocks show `wall`. Of a time that they show twice, it is the
 * first; a time that they skip moves on by the length of the gap.
 */
export function instantOf(wall: number, zone: string, formatOf: FormatOf): number {
  const before = offsetAt(wall - DAY, zone, formatOf);
  const after = offsetAt(wall + DAY, zone, formatOf);
  const fits = (offset: number): boolean => offsetAt(wall - offset, zone, formatOf) === offset;
  return wall - (before === after || fits(before) || !fits(after) ? before : after);
}
