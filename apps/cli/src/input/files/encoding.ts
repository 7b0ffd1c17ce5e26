import { isAscii, isUtf8 } from "node:buffer";
import { badData, locate, type Problem, wrongCall } from "../../system/problem.js";

/** How a file is stored. */
export interface Encoding {
  /** A name from the WHATWG Encoding Standard. */
  readonly name: string;
  /** The byte-order mark that the file starts with. */
  readonly mark?: Uint8Array;
  /** Set if the text itself names its encoding, and would be wrong in another. */
  readonly isDeclared?: boolean;
  /** Set if only the look of its words speaks for it. */
  readonly isGuessed?: boolean;
}

export const UTF8: Encoding = { name: "utf-8" };

const MARKS = [
  { name: "utf-8", mark: Uint8Array.of(0xef, 0xbb, 0xbf) },
  { name: "utf-16le", mark: Uint8Array.of(0xff, 0xfe) },
  { name: "utf-16be", mark: Uint8Array.of(0xfe, 0xff) },
];

const DECLARATION = /^\s*<(?:\?xml[^>]*encoding|(?:[\s\S]*?<)?meta[^>]*charset) ?= ?["']?([\w-]+)/i;

/** The encoding that the first bytes give away: by a mark, or by the zeros in UTF-16. */
export function markedEncoding(bytes: Uint8Array): Encoding | undefined {
  const marked = MARKS.find(({ mark }) => mark.every((byte, i) => bytes[i] === byte));
  if (marked) return marked;
  const start = Buffer.from(bytes.subarray(0, Math.min(bytes.length, 1024) & ~1));
  if (!start.includes(0)) return undefined;
  const isText = (units: Buffer): boolean =>
    /^[\t\n\r -~\xa0-\u052f\u2010-\u2122]{2,}$/.test(units.toString("utf16le"));
  if (isText(start)) return { name: "utf-16le" };
  return isText(start.swap16()) ? { name: "utf-16be" } : undefined;
}

/** The encoding of bytes without a mark: UTF-8, else as stated or declared, else a guess. */
export async function unmarkedEncoding(
  bytes: Uint8Array,
  stated: string | undefined,
): Promise<Encoding | undefined> {
  const label = DECLARATION.exec(latin1(bytes.subarray(0, 1024)))?.[1];
  const declared = label && !/^utf/i.test(label) ? await knownEncoding(label) : undefined;
  if (isUtf8(bytes) && !(declared && isAscii(bytes))) return UTF8;
  if (declared) return { name: declared, isDeclared: true };
  if (stated) return { name: stated };
  const name = (await import("./code-page.js")).guessCodePage(bytes);
  return name === undefined ? undefined : { name, isGuessed: true };
}

/** The standard name for the value of --encoding. */
export async function statedEncoding(label: string | undefined): Promise<string | undefined> {
  if (label === undefined) return undefined;
  const name = await knownEncoding(label);
  if (name) return name;
  throw wrongCall(`Unknown encoding "${label}": try windows-1252, windows-1251 or shift_jis`);
}

async function knownEncoding(label: string): Promise<string | undefined> {
  const { normalizeEncoding } = await import("@exodus/bytes/encoding-lite.js");
  const spellings = [label, label.replace(/^(?:cp|win)?-?(?=125\d$)/i, "windows-")];
  const name = spellings.map(normalizeEncoding).find(Boolean);
  return name && name !== "replacement" ? name : undefined;
}

/** Node's own decoder is right for Unicode only. */
export async function decoderFor(name: string): Promise<TextDecoder> {
  const Decoder = name.startsWith("utf-")
    ? TextDecoder
    : (await import("@exodus/bytes/encoding.js")).TextDecoder;
  return new Decoder(name, { fatal: true }) as TextDecoder;
}

/** Says where bytes stop being text in the encoding that they were taken to have. */
export async function undecodable(
  file: string,
  bytes: Uint8Array,
  encoding: Encoding | undefined,
  linesBefore = 0,
): Promise<Problem> {
  const { TextDecoder } = await import("@exodus/bytes/encoding.js");
  const text = new TextDecoder(encoding?.name).decode(bytes);
  const { reason, line = locate(text, text.indexOf("\ufffd")).line } = encoding
    ? { reason: `The file is read as ${encoding.name}, but this line is not. Save it as UTF-8` }
    : (await import("./code-page.js")).whyUnclear(bytes);
  return badData(reason, file, linesBefore + line);
}

export function latin1(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1");
}
