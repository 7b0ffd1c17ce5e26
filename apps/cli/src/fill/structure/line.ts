import { skipJsonBlank } from "../../input/formats/json-tree.js";
import { unescaped } from "../../input/formats/tree.js";
import type { Filled } from "./filled.js";
import type { Part } from "./layout.js";
import { type Printing, printLiteral } from "./scalars.js";

const PIECE = /"[^"\\]*(?:\\[\s\S][^"\\]*)*"|'[^'\\]*(?:\\[\s\S][^'\\]*)*'|[^\s"'/,:[\]{}]+|./y;

const copies = new WeakMap<Part, string>();

/** A result as one line of JSON, without the template's comments and spaces. */
export function printLine(filled: Filled, printing: Printing): string {
  if (filled.kind === "scalar") {
    return printLiteral(filled.value, filled.part, printing) ?? JSON.stringify(filled.value);
  }
  if (filled.kind === "copy") {
    const { part } = filled;
    if (!copies.has(part)) {
      const written = printing.source.text.slice(part.start, part.end);
      copies.set(part, part.kind === "leaf" && part.isTemplate ? written : compact(written));
    }
    return copies.get(part) as string;
  }
  let text = "";
  for (const { key, filled: value } of filled.entries) {
    const label = key === undefined ? "" : `${JSON.stringify(key)}:`;
    text += (text && ",") + label + printLine(value, printing);
  }
  return filled.kind === "map" ? `{${text}}` : `[${text}]`;
}

/** JSON with comments, or JSON5, as plain JSON. Digits are kept as they are. */
function compact(written: string): string {
  const pieces: string[] = [];
  for (let at = 0; at < written.length; at = skipJsonBlank(written, PIECE.lastIndex)) {
    PIECE.lastIndex = at;
    pieces.push(PIECE.exec(written)?.[0] as string);
  }
  const plain = pieces.map((piece, index) => {
    const next = pieces[index + 1];
    if (piece === "," && (next === "]" || next === "}")) return "";
    if (/^["']/.test(piece)) return JSON.stringify(unescaped(piece.slice(1, -1)));
    if (next === ":") return JSON.stringify(piece);
    const hex = /^(-?)\+?(0x[\da-f]+)$/i.exec(piece);
    if (hex) return `${hex[1]}${BigInt(hex[2] as string)}`;
    return piece
      .replace(/^\+/, "")
      .replace(/^(-?)\.(?=\d)/, "$10.")
      .replace(/(?<=\d)\.(?!\d)/, "");
  });
  return plain.join("");
}
