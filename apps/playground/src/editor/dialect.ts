import { Facet } from "@codemirror/state";
import { nativeSyntax } from "@infill/core";
import { placesIn, type Span, stringsOf } from "../json.js";
import { isDelimiter } from "../sketch.js";

/** How an editor's text is read. In JSON, only the strings are templates. */
export interface Dialect {
  readonly open: string;
  readonly close: string;
  readonly isJson: boolean;
}

/** Absent in an editor whose text is no template. */
export const dialect = Facet.define<Dialect, Dialect | undefined>({ combine: ([first]) => first });

/** Blanked out, as @infill/objects does, these leave an ordinary token. */
const DIRECTIVE = /#(?:each|if)\b/;

/** Where the tokens are, by the engine's own parser. */
export function findTokens(text: string, { open, close, isJson }: Dialect): Span[] {
  if (!isDelimiter(open) || !isDelimiter(close)) return [];
  const syntax = nativeSyntax([open, close]);
  const parse = (source: string, placeOf: (index: number) => number): Span[] =>
    syntax
      .parse(source, { depth: 64, report() {} })
      .map(({ start, end }) => ({ from: placeOf(start), to: placeOf(end) }));

  if (!isJson) return parse(text, (index) => index);
  return stringsOf(text).flatMap(({ value, offset }) =>
    parse(
      value.replace(DIRECTIVE, (word) => " ".repeat(word.length)),
      placesIn(text, offset),
    ),
  );
}
