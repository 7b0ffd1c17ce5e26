import type { Context } from "@infill/core";
import { splitExtension } from "./parts.js";

/** What Windows forbids, controls, halves of characters, and marks that reverse `exe.pdf`. */
const ILLEGAL = /[<>:"|?*\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029]/gu;
/** Windows takes these for devices, with any extension. */
const DEVICE = /^(?:con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[\d¹²³]) *(?:\.|$)/i;
/** In bytes of UTF-8, as ext4 counts. NTFS counts UTF-16 units, which are never more. */
const MAX_BYTES = 255;
/** Anything longer after the last dot is taken for text, and may be cut. */
const MAX_EXTENSION = 16;
const STEPS_PER_CHARACTER = 2;

/** One path segment that is legal on Linux, macOS and Windows. A name that is so already stays. */
export function safeFileName(text: string, context: Context): string {
  context.charge(text.length * STEPS_PER_CHARACTER);
  const segments = text.split(/[/\\]/).filter((segment) => /[^.\s]/.test(segment));
  const legal = trim(segments.join("_").trim().replace(ILLEGAL, "_"));
  const name = shorten(legal);
  // Checked last, since cutting a name short can leave a device's.
  return DEVICE.test(name) ? shorten(`_${name}`) : name || "_";
}

/** Cuts between characters, and keeps the extension. */
function shorten(name: string): string {
  if (name.length <= MAX_BYTES / 3) return name;
  const encoder = new TextEncoder();
  const [, extension] = splitExtension(name);
  const ending = extension && extension.length <= MAX_EXTENSION ? `.${extension}` : "";
  const stem = name.slice(0, name.length - ending.length);
  const room = new Uint8Array(MAX_BYTES - encoder.encode(ending).length);
  return trim(stem.slice(0, encoder.encodeInto(stem, room).read) + ending);
}

/** Windows drops the dots and spaces that end a name. */
function trim(name: string): string {
  let end = name.length;
  while (/[.\s]/.test(name.charAt(end - 1))) end--;
  return name.slice(0, end);
}
