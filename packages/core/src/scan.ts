import { Parser } from "./parse.js";
import type { Delimiters, ParseOptions, SyntaxProblem } from "./syntax.js";
import type { Expression, Token } from "./tree.js";

/** How far to look for the closer of a token that does not parse. */
const MAX_DESCRIBED = 160;

/** A problem, with what a stream needs to tell whether more source could mend it. */
export interface ScanProblem extends SyntaxProblem {
  /** Where parsing gave up. */
  readonly at: number;
  readonly pair: Delimiters;
}

export interface ScanOptions extends Pick<ParseOptions, "depth" | "lenient"> {
  report(problem: ScanProblem): void;
}

/** Finds native tokens between any of `pairs`. Of two openers at one place the earlier pair wins. */
export function scan(source: string, pairs: readonly Delimiters[], options: ScanOptions): Token[] {
  const tokens: Token[] = [];
  const parser = new Parser(source, options.depth);
  // Where each opener next stands, so that a rare one is not searched for again and again.
  const next = pairs.map(() => -1);
  for (let from = 0; ; ) {
    let start = source.length;
    let pair: Delimiters | undefined;
    for (let i = 0; i < pairs.length; i++) {
      const candidate = pairs[i] as Delimiters;
      let at = next[i] as number;
      if (at < from) next[i] = at = findOpener(source, candidate[0], from);
      if (at < start) {
        start = at;
        pair = candidate;
      }
    }
    if (!pair) return tokens;
    from = start + pair[0].length;
    const expression = parser.token(from, pair[1]);
    const { failure } = parser;
    if (!failure) {
      from = parser.position;
      tokens.push({ raw: source.slice(start, from), start, end: from, expression });
    } else if (failure.code || !options.lenient) {
      options.report(describe(source, start, pair, failure));
    }
  }
}

/** In a run such as `{{{`, the innermost opener counts. */
function findOpener(source: string, open: string, from: number): number {
  let at = source.indexOf(open, from);
  if (at < 0) return source.length;
  while (source.charCodeAt(at + open.length) === open.charCodeAt(0)) {
    if (!source.startsWith(open, at + 1)) break;
    at++;
  }
  return at;
}

function describe(
  source: string,
  start: number,
  pair: Delimiters,
  failure: NonNullable<Parser["failure"]>,
): ScanProblem {
  const [open, close] = pair;
  const from = start + open.length;
  const nearby = source.slice(from, from + MAX_DESCRIBED);
  const length = nearby.indexOf(close);
  const body = nearby.slice(0, length).trim();
  if (length < 0 || body.includes(open)) {
    return { ...failure, pair, start, end: from + nearby.search(/[\r\n]|$/) };
  }
  // Plain words that fail before any step are likely the name of a column.
  const name = /^[\p{L}\p{N}][^"'|?:[\]{}+*=]*(?=\||\?\?|$)/u.exec(body)?.[0].trim();
  const suggestion =
    name && failure.at < from + nearby.indexOf(name) + name.length + 1
      ? `$[${JSON.stringify(name)}]`
      : undefined;
  return { ...failure, pair, start, end: from + length + close.length, suggestion };
}

/**
 * Parses `text` as one native expression, for a syntax that finds its own tokens. A problem is
 * reported at `place`, and gives `undefined`.
 */
export function parseExpression(
  text: string,
  place: { readonly start: number; readonly end: number },
  options: ParseOptions,
): Expression | undefined {
  const parser = new Parser(text, options.depth);
  const expression = parser.token(0, "");
  if (!parser.failure) return expression;
  const { reason, code } = parser.failure;
  options.report({ reason, code, start: place.start, end: place.end });
  return undefined;
}
