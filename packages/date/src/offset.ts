import { HOUR, MINUTE, SECOND } from "./calendar.js";

const OFFSET = /^([+−-])(\d\d?)(?::?([0-5]\d)(?::([0-5]\d))?)?$/;

/** The milliseconds ahead of UTC that `+05:30`, `-0800` or `+3` stand for. */
export function parseOffset(text: string): number | undefined {
  const [, sign, hours, minutes = 0, seconds = 0] = OFFSET.exec(text) ?? [];
  if (!(Number(hours) < 24)) return undefined;
  const size = Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds) * SECOND;
  return sign === "+" ? size : 0 - size;
}

/** `+05:30`, with `separator` for the colon. Seconds, which only old local times have, are cut. */
export function formatOffset(offset: number, separator: string): string {
  const minutes = Math.trunc(Math.abs(offset) / MINUTE);
  const sign = offset < 0 ? "-" : "+";
  return sign + pad(Math.trunc(minutes / 60), 2) + separator + pad(minutes % 60, 2);
}

/** `+0530`, but `+03` for whole hours. */
export function formatShortOffset(offset: number): string {
  return formatOffset(offset, "").replace(/00$/, "");
}

export function pad(number: number, digits: number): string {
  return `${number}`.padStart(digits, "0");
}
