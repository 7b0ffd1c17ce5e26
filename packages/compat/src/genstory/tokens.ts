import { InfillError } from "@infill/core";
import { refuse } from "../shared/refuse.js";

/** A token of a `TextConfig`: `[name:modifier]`. */
export interface ExtractedToken {
  /** The name in brackets. */
  readonly token: string;
  /** The token as written. */
  readonly fullToken: string;
  readonly modifiers: string[];
  /** Offsets in UTF-16 code units. `end` is just past the `]`. */
  readonly start: number;
  readonly end: number;
}

/** A token of `Rules`: `[label/pool:modifier]`. Its `token` is the label in brackets. */
export interface GrammarToken extends ExtractedToken {
  /** Without a slash, the label. */
  readonly pool: string;
}

/** Every stretch from a `[` to the next `]`. */
export function extractTokens(text: string): ExtractedToken[] {
  if (typeof text !== "string") throw refuse("A template", "a string");
  const tokens: ExtractedToken[] = [];
  for (let start = text.indexOf("["); start >= 0; ) {
    const end = text.indexOf("]", start) + 1;
    if (!end) break;
    tokens.push(split(text.slice(start, end), start));
    start = text.indexOf("[", end);
  }
  return tokens;
}

/** Reads a text that is one token. */
export function extractToken(text: string): ExtractedToken {
  if (typeof text === "string" && text.startsWith("[") && text.endsWith("]")) return split(text, 0);
  throw new InfillError("syntax", "Expected a token in square brackets");
}

/** Like `extractTokens`, with labels and pools told apart. */
export function extractGrammarTokens(text: string): GrammarToken[] {
  return extractTokens(text).map(withPool);
}

/** Like `extractToken`, with the label and the pool told apart. */
export function extractGrammarToken(text: string): GrammarToken {
  return withPool(extractToken(text));
}

function split(fullToken: string, start: number): ExtractedToken {
  const [name, ...modifiers] = fullToken.slice(1, -1).split(":");
  return { token: `[${name}]`, fullToken, modifiers, start, end: start + fullToken.length };
}

function withPool(extracted: ExtractedToken): GrammarToken {
  const [label = "", pool = label] = extracted.token.slice(1, -1).split("/", 2);
  return { ...extracted, token: `[${label}]`, pool };
}
