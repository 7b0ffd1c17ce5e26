import type { Context } from "@infill/core";

/** Few enough to be the arguments of one call, and a multiple of three, so that pieces join. */
const BYTES_PER_PIECE = 3 * 1024;

/** The UTF-8 bytes of a text in Base64, on one line. */
export function toBase64(text: string, context: Context): string {
  context.reserve(text.length * 4);
  const bytes = new TextEncoder().encode(text);
  context.charge(25 + bytes.length);
  let encoded = "";
  for (let at = 0; at < bytes.length; at += BYTES_PER_PIECE) {
    encoded += btoa(String.fromCharCode(...bytes.subarray(at, at + BYTES_PER_PIECE)));
  }
  return encoded;
}
