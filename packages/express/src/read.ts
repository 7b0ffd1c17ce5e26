import { isUtf8 } from "node:buffer";
import { readFile } from "node:fs/promises";
import { InfillError } from "@infill/core";

const ENCODINGS_BY_MARK = new Map([
  ["fffe", "utf-16le"],
  ["feff", "utf-16be"],
]);

/** The text of a view, without its byte-order mark. Other encodings are refused, not guessed. */
export async function readView(path: string): Promise<string> {
  const bytes = await readFile(path);
  const encoding = ENCODINGS_BY_MARK.get(bytes.toString("hex", 0, 2));
  const text = new TextDecoder(encoding).decode(bytes);
  // UTF-16 without a mark, and UTF-32, decode without complaint and are full of zeros.
  const damage = text.indexOf(encoding || isUtf8(bytes) ? "\0" : "\uFFFD");
  if (damage < 0) return text;
  throw new InfillError("syntax", "The view is not valid UTF-8: save it in that encoding", {
    template: path,
    line: text.slice(0, damage).split("\n").length,
  });
}
