import type { Span } from "@infill/core";

/** A piece of a token. The tree has no offsets within a token, so fixes and editors go by these. */
export interface Lexeme extends Span {
  readonly kind: "word" | "number" | "string" | "sign";
  readonly text: string;
  /** A string that lacks its closing quote. */
  readonly isOpen: boolean;
}

const LETTER = String.raw`[\p{L}\p{N}\p{M}_$]`;
const LEXEME = new RegExp(
  [
    String.raw`(?<string>"(?:[^"\\]|\\[^])*(?<end>")?|'(?:[^'\\]|\\[^])*(?<end2>')?)`,
    String.raw`(?<number>\d+(?:\.\d+)?(?!${LETTER}))`,
    `(?<word>@?${LETTER}+(?:-+${LETTER}+)*|@)`,
    String.raw`\?\?|[=!<>]=|\S`,
  ].join("|"),
  "gu",
);

export function lexemesIn(source: string, { start, end }: Span): Lexeme[] {
  return Array.from(
    source.slice(start, end).matchAll(LEXEME),
    ({ 0: text, index, groups = {} }) => ({
      kind: groups.string ? "string" : groups.number ? "number" : groups.word ? "word" : "sign",
      text,
      start: start + index,
      end: start + index + text.length,
      isOpen: !!groups.string && !groups.end && !groups.end2,
    }),
  );
}

export function isWord(text: string): boolean {
  const [first] = lexemesIn(text, { start: 0, end: text.length });
  return first?.kind === "word" && first.text === text;
}

/** The inside of a string. */
export function insideOf({ start, end, isOpen }: Lexeme): Span {
  return { start: start + 1, end: isOpen ? end : end - 1 };
}
