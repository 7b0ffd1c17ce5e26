import { type Expr, list, literal, orElse, pipe } from "../write/expression.js";

/** A Liquid value as a native expression. */
export interface Term extends Expr {
  /** It is missing where Liquid has an empty text or list, which is the same until it is tested. */
  readonly isHollow?: boolean | undefined;
  /** A longer spelling, for where it matters whether the value is missing or "". */
  readonly exact?: Expr | undefined;
  /** The pieces of a text, which read better printed one by one than joined. */
  readonly parts?: readonly Term[];
  /** Liquid's `blank` or `empty`. */
  readonly word?: "blank" | "empty";
}

export const EMPTY_TEXT = literal("");

export function hollow(value: Expr): Term {
  return { ...value, isHollow: !value.isPresent };
}

/** The very value that Liquid has. */
export function solid(term: Term): Expr {
  if (!term.isHollow) return term.exact ?? term;
  return orElse(term, term.kind === "list" ? list([]) : EMPTY_TEXT);
}

/** What Liquid prints, or takes as text. */
export function asText(term: Term): Term {
  return term.kind === "list" ? hollow(pipe(term, "join", [EMPTY_TEXT], "text")) : term;
}

export function joined(pieces: readonly Term[]): Term {
  const parts = pieces.flatMap((piece) => piece.parts ?? asText(piece));
  const items = list(parts.map((part) => orElse(part, EMPTY_TEXT)));
  return { ...pipe(items, "join", [EMPTY_TEXT], "text"), parts };
}
