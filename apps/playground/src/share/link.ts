import { isPlainObject } from "@infill/core";
import { BLANK, CHOICES, type Sketch } from "../sketch.js";
import { ShareError } from "./error.js";

// A fragment is `#v2.` and the sketch as JSON, deflated with a checksum, in base64url.
// Links live for ever: a change of shape needs a new version, and the old ones keep their reader.
const VERSION = 2;

/** What version 1 had no field for. Its engine had no blocks, so `{{#if a}}` could be kept as text. */
const BEFORE_VERSION_2: Partial<Sketch> = {
  schema: "",
  includes: {},
  escape: "none",
  logic: "off",
};

/** A short link could otherwise inflate to gigabytes. */
const MAX_BYTES = 2 ** 20;

export async function toFragment(sketch: Sketch): Promise<string> {
  const json = new Blob([JSON.stringify(sketch)]);
  if (json.size > MAX_BYTES)
    throw new ShareError("This is too large for a link, which holds 1 MB.");
  const packed = await collect(json.stream().pipeThrough(new CompressionStream("deflate")));
  const binary = Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join("");
  const base64url = btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return `#v${VERSION}.${base64url}`;
}

export async function fromFragment(fragment: string): Promise<Sketch> {
  const [, version, base64url = ""] = /^#v([1-9]\d*)\.(.*)$/.exec(fragment) ?? [];
  if (Number(version) > VERSION) throw newer();
  try {
    const binary = atob(base64url.replaceAll("-", "+").replaceAll("_", "/"));
    const packed = new Blob([Uint8Array.from(binary, (char) => char.charCodeAt(0))]);
    const json = await collect(packed.stream().pipeThrough(new DecompressionStream("deflate")));
    const stored = JSON.parse(new TextDecoder().decode(json));
    return toSketch(version === "1" ? fromVersion1(stored) : stored);
  } catch (error) {
    throw error instanceof ShareError ? error : damaged();
  }
}

function fromVersion1(stored: Record<string, unknown>): Record<string, unknown> {
  if (Object.keys(BEFORE_VERSION_2).some((name) => name in stored)) throw newer();
  return { ...stored, ...BEFORE_VERSION_2 };
}

function toSketch(stored: Record<string, unknown>): Sketch {
  const names = Object.keys(BLANK);
  if (!isPlainObject(stored.includes)) throw damaged();
  const texts = names.flatMap((name) =>
    name === "includes" ? Object.values(stored.includes as object) : [stored[name]],
  );
  if (!texts.every((text) => typeof text === "string")) throw damaged();
  const isKnown = ([name, values]: [string, readonly unknown[]]): boolean =>
    values.includes(stored[name]);
  if (Object.keys(stored).length > names.length || !Object.entries(CHOICES).every(isKnown)) {
    throw newer();
  }
  return stored as unknown as Sketch;
}

async function collect(stream: ReadableStream<Uint8Array<ArrayBuffer>>): Promise<ArrayBuffer> {
  const reader = stream.getReader();
  const chunks = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    chunks.push(next.value);
    size += next.value.length;
    if (size > MAX_BYTES) {
      await reader.cancel();
      throw damaged();
    }
  }
  return new Blob(chunks).arrayBuffer();
}

function damaged(): ShareError {
  return new ShareError("This link is damaged, or was cut short on its way. Ask for it again.");
}

function newer(): ShareError {
  return new ShareError(
    "This link was made by a newer playground. Open it there, or update this one.",
  );
}
