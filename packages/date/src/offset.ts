import { MINUTE } from "./calendar.js";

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
