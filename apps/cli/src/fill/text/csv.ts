import type { Span } from "@infill/core";
import { escapeCsv } from "@infill/filters";
import type { Source } from "../../system/problem.js";
import type { Joiner, Piece } from "./joiner.js";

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
  const cells = cellsOf(source, tokens);
  return (pieces) => {
    let output = "";
    let at = 0;
    for (const cell of cells) {
      output += text.slice(at, cell.start) + fillCell(cell, text, pieces);
      at = cell.end;
    }
    return output + text.slice(at);
  };
};

function fillCell({ start, end, isQuoted, tokens }: Cell, text: string, pieces: Piece[]): string {
  const own = tokens.map((index) => pieces[index] as Piece);
  const inset = Number(isQuoted);
  const join = (literal: (text: string) => string, value: (piece: Piece) => string): string => {
    let at = start + inset;
    const parts = own.map((piece) => {
      const before = text.slice(at, piece.token.start);
      at = piece.token.end;
      return literal(before) + value(piece);
    });
    return parts.join("") + literal(text.slice(at, end - inset));
  };
  const quote = (content: string): string => (isQuoted ? `"${content}"` : content);

  if (own.some((piece) => piece.isRaw)) {
    const inQuotes = (value: string): string => value.replaceAll('"', '""');
    const escapeValue = isQuoted ? inQuotes : escapeCsv;
    return quote(join(String, (piece) => (piece.isRaw ? piece.text : escapeValue(piece.text))));
  }
  const content = join(
    (literal) => (isQuoted ? literal.replaceAll('""', '"') : literal),
    (piece) => piece.text,
  );
  // A sign or a space that the author wrote first is meant, and must not be defused with the value.
  const lead = /^[-+\s]*/.exec(text.slice(start + inset, own[0]?.token.start))?.[0] ?? "";
  const isSigned = /[-+]/.test(lead) && /^[-+\s]*[\d\s().,-]*$/.test(content);
  const escaped = isSigned ? escapeCsv(`x${content}`).replace("x", "") : escapeCsv(content);
  return escaped.startsWith('"') ? escaped : quote(escaped);
}

function cellsOf({ name, text }: Source, tokens: readonly Span[]): Cell[] {
  let masked = "";
  for (const { start, end } of tokens) {
    masked += text.slice(masked.length, start) + "x".repeat(end - start);
  }
  masked += text.slice(masked.length);
  const separator = separatorOf(name, masked);
  const pattern = new RegExp(
    ` *("[^"]*(?:""[^"]*)*")(?= *(?:[${separator}\r\n]|$))|[^${separator}\r\n]+`,
    "g",
  );
  const cells: Cell[] = [];
  let next = 0;
  for (const { 0: whole, 1: quoted, index } of masked.matchAll(pattern)) {
    const end = index + whole.length;
    const own: number[] = [];
    while ((tokens[next]?.start ?? Infinity) < end) own.push(next++);
    const start = end - (quoted ?? whole).length;
    if (own.length) cells.push({ start, end, isQuoted: quoted !== undefined, tokens: own });
  }
  return cells;
}

function separatorOf(name: string, masked: string): string {
  if (/\.tsv\b/i.test(name)) return "\t";
  const outside = masked.slice(0, 2 ** 16).replace(/"[^"]*"/g, "");
  const count = (separator: string): number => outside.split(separator).length;
  return [";", "\t"].reduce((best, next) => (count(next) > count(best) ? next : best), ",");
}
