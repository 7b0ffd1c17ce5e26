import type { RenderOptions, Template } from "@infill/core";
import type { Output, Piece } from "./report.js";

/** A template may give 64 Mi characters, and laying those out would freeze the page. */
const MAX_CHARACTERS = 50_000;
const MAX_PAGE = 500_000;
const MAX_PIECES = 10_000;

const JSON_PIECE = /("(?:[^"\\]|\\.)*(?:"|\\?$))(?=(:)?)|([\w.+-]+)|[^"\w-]+/g;

/** Fills a text token by token, so that the page can mark what each became. */
export function textOutput(template: Template, data: unknown, options: RenderOptions): Output {
  const { engine, source, tokens } = template;
  const pieces: Piece[] = [{ text: source.slice(0, tokens[0]?.start) }];
  engine.run(data, options, (scope) => {
    tokens.forEach((token, index) => {
      const text = scope.renderToken(template, index) as string;
      // Most of what a block gives is the author's own text.
      pieces.push(token.expression.type === "block" ? { text } : { text, kind: "filled" });
      pieces.push({ text: source.slice(token.end, tokens[index + 1]?.start) });
    });
  });
  const whole = pieces.map(({ text }) => text).join("");
  return { ...cut(pieces, whole.length), page: whole.slice(0, MAX_PAGE) };
}

export function jsonOutput(value: unknown): Output {
  const json = JSON.stringify(value, null, 2) ?? "";
  const matches = json.slice(0, MAX_CHARACTERS).matchAll(JSON_PIECE);
  const pieces = Array.from(matches, ([text, string, colon, literal]): Piece => {
    if (string) return { text, kind: colon ? "json-key" : undefined };
    return { text, kind: literal ? "json-literal" : "json-sign" };
  });
  return cut(pieces, json.length);
}

function cut(pieces: readonly Piece[], length: number): Output {
  const output: Piece[] = [];
  let shown = 0;
  for (const piece of pieces) {
    const text = piece.text.slice(0, MAX_CHARACTERS - shown);
    if (text && output.length < MAX_PIECES) {
      output.push({ ...piece, text });
      shown += text.length;
    }
  }
  return { pieces: output, omitted: length - shown };
}
