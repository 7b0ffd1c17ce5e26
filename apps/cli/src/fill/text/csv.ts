import type { Span } from "@infill/core";
import { escapeCsv } from "@infill/filters";
import type { Source } from "../../system/problem.js";
import { type Joiner, masked, type Piece, spliced } from "./joiner.js";

/** A cell of a template that has tokens in it. */
interface Cell {
  readonly start: number;
  readonly end: number;
  readonly isQuoted: boolean;
  /** Indexes of its tokens. */
  readonly tokens: number[];
}

/** Escapes whole cells, so that `{{ first }} {{ last }}` and `"{{ note }}"` each stay one. */
export const joinCsv: Joiner = (source, tokens) => {
  const { text } = source;
  const outline = masked(text, tokens);
  const separator = separatorOf({ name: source.name, text: outline });
  const cells = cellsOf(outline, separator, tokens);
  const escapeCell = separator === "|" ? escapeBetweenBars : escapeCsv;
  return (pieces) => {
    let output = "";
    let at = 0;
    for (const cell of cells) {
      output += text.slice(at, cell.start) + fillCell(cell, text, pieces, escapeCell);
      at = cell.end;
    }
    return output + text.slice(at);
  };
};

function fillCell(
  { start, end, isQuoted, tokens }: Cell,
  text: string,
  pieces: Piece[],
  escapeCell: (text: string) => string,
): string {
  const own = tokens.map((index) => pieces[index] as Piece);
  const inset = Number(isQuoted);
  const join = (literal: (text: string) => string, value: (piece: Piece) => string): string =>
    spliced(text, { start: start + inset, end: end - inset }, own, value, literal);
  const quote = (content: string): string => (isQuoted ? `"${content}"` : content);

  if (own.some((piece) => piece.isRaw)) {
    const inQuotes = (value: string): string => value.replaceAll('"', '""');
    const escapeValue = isQuoted ? inQuotes : escapeCell;
    return quote(join(String, (piece) => (piece.isRaw ? piece.text : escapeValue(piece.text))));
  }
  const content = join(
    (literal) => (isQuoted ? literal.replaceAll('""', '"') : literal),
    (piece) => piece.text,
  );
  // A sign or a space that the author wrote first is meant, and must not be defused with the value.
  const lead = /^[-+\s]*/.exec(text.slice(start + inset, own[0]?.token.start))?.[0] ?? "";
  const isSigned = /[-+]/.test(lead) && /^[-+\s]*[\d\s().,-]*$/.test(content);
  const escaped = isSigned ? escapeCell(`x${content}`).replace("x", "") : escapeCell(content);
  return escaped.startsWith('"') ? escaped : quote(escaped);
}

/** Between bars a comma is ordinary text, and a bar is not. */
function escapeBetweenBars(text: string): string {
  const inside = escapeCsv(text).replace(/^"(.*)"$/s, "$1");
  return /["|\r\n]/.test(inside) ? `"${inside}"` : inside;
}

function cellsOf(outline: string, separator: string, tokens: readonly Span[]): Cell[] {
  const pattern = new RegExp(
    ` *("[^"]*(?:""[^"]*)*")(?= *(?:[${separator}\r\n]|$))|[^${separator}\r\n]+`,
    "g",
  );
  const cells: Cell[] = [];
  let next = 0;
  for (const { 0: whole, 1: quoted, index } of outline.matchAll(pattern)) {
    const end = index + whole.length;
    const own: number[] = [];
    while ((tokens[next]?.start ?? Infinity) < end) own.push(next++);
    const start = end - (quoted ?? whole).length;
    if (own.length) cells.push({ start, end, isQuoted: quoted !== undefined, tokens: own });
  }
  return cells;
}

function separatorOf({ name, text }: Source): string {
  const stated = /^sep=([,;\t|])[\r\n]/i.exec(text)?.[1];
  if (stated) return stated;
  if (/\.tsv\b/i.test(name)) return "\t";
  const outside = text.slice(0, 2 ** 16).replace(/"[^"]*"/g, "");
  const count = (separator: string): number => outside.split(separator).length;
  const usual = [";", "\t"].reduce((best, next) => (count(next) > count(best) ? next : best), ",");
  // Bars also part the items of one cell, so it is the lines that have them that count first.
  const lines = outside.split(/[\r\n]+/);
  const reach = (separator: string): number => lines.filter((it) => it.includes(separator)).length;
  return (reach("|") - reach(usual) || count("|") - count(usual)) > 0 ? "|" : usual;
}
