import type { Encoding } from "../input/files/encoding.js";
import { badData } from "../system/problem.js";

/** Turns text into the bytes of a file. */
export type Encode = (text: string) => Uint8Array;

/** An encoder that refuses, in the name of `file`, what the encoding cannot hold. */
export async function encoderFor({ name }: Encoding, file: string): Promise<Encode> {
  if (name === "utf-8") return (text) => Buffer.from(text);
  if (name === "utf-16le") return (text) => Buffer.from(text, "utf16le");
  if (name === "utf-16be") return (text) => Buffer.from(text, "utf16le").swap16();
  const encode = /^(big5|euc-|gb|iso-2022|shift_jis)/.test(name)
    ? (await import("@exodus/bytes/multi-byte.js")).createMultibyteEncoder(name)
    : (await import("@exodus/bytes/single-byte.js")).createSinglebyteEncoder(name);
  return (text) => {
    try {
      return encode(text);
    } catch {
      const reason = `The template is ${name}, which lacks a character of a value. Save it as UTF-8`;
      throw badData(reason, file);
    }
  };
}
