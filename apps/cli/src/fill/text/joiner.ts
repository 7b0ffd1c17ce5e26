import type { Span, Token } from "@infill/core";
import { inTemplate, type Problem, type Source } from "../../system/problem.js";

/** A token's text on its way into the output. */
export interface Piece {
  /** Where it stands in the joiner's source. */
  readonly token: Span;
  readonly text: string;
  /** Set for `| raw`, and for a missing token that is kept. */
  readonly isRaw: boolean;
  /** The filter that its token ends in. */
  readonly filter: string | undefined;
  /** Where its author wrote it, if that is elsewhere. */
  readonly written?: { readonly source: Source; readonly span: Span };
}

/** Makes the output of a format in which an escape depends on what stands around the token. */
export type Joiner = (source: Source, tokens: readonly Span[]) => (pieces: Piece[]) => string;

/** A letter to every format, but in no keyword. */
export const MASK = "\u02ac";

const ESCAPING = new Set("html xml uri jsonString shell csv header json quote".split(" "));

/** The text with a run of `MASK` in the place of each token. */
export function masked(text: string, tokens: readonly Span[]): string {
  let result = "";
  for (const { start, end } of tokens) {
    result += text.slice(result.length, start) + MASK.repeat(end - start);
  }
  return result + text.slice(result.length);
}

/** The text of a span, with `value` of each piece in it and `literal` of all between them. */
export function spliced(
  text: string,
  { start, end }: Span,
  pieces: readonly Piece[],
  value: (piece: Piece, index: number) => string,
  literal: (text: string) => string = String,
): string {
  let result = "";
  let at = start;
  pieces.forEach((piece, index) => {
    result += literal(text.slice(at, piece.token.start)) + value(piece, index);
    at = piece.token.end;
  });
  return result + literal(text.slice(at, end));
}

/** The filter that a token ends in, apart from `as` and a default that the author spelled out. */
export function lastFilterOf({ expression }: Token): string | undefined {
  if (expression.type !== "chain") return undefined;
  const last = expression.steps.findLast(
    (step) =>
      step.type !== "remember" && !(step.type === "fallback" && step.operand.type === "literal"),
  );
  return last?.type === "filter" ? last.name : undefined;
}

/** Whether this filter shows that the author has seen to the escaping. */
export function isEscaping(filter: string | undefined): boolean {
  return ESCAPING.has(filter ?? "");
}

/** The problem of a value that cannot stand in its place. */
export function refuse(source: Source, { token, written }: Piece, reason: string): Problem {
  return inTemplate(written?.source ?? source, written?.span ?? token, reason).with({
    code: "plugin",
  });
}
