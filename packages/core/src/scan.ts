import { Parser } from "./parse.js";
import type { Delimiters, ParseOptions, Syntax, SyntaxProblem } from "./syntax.js";
import type { Expression, Token } from "./tree.js";

/** The native language between any of the given pairs. Of two openers at one place the longer wins. */
export function scanner(delimiters: readonly Delimiters[]): Syntax {
  const pairs = [...delimiters].sort((a, b) => b[0].length - a[0].length);
  return { name: "native", parse: (source, options) => scan(source, pairs, options) };
}

function scan(source: string, pairs: readonly Delimiters[], options: ParseOptions): Token[] {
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
    if (!pair) {
      options.hold?.(firstPartialOpener(source, pairs, from));
      return tokens;
    }
    from = start + pair[0].length;
    const expression = parser.token(from, pair[1]);
    const { failure } = parser;
    if (!failure) {
      from = parser.position;
      tokens.push({ raw: source.slice(start, from), start, end: from, expression });
    } else if (options.hold && mayGoOn(source, failure.at, pair)) {
      options.hold(Math.min(start, firstPartialOpener(source, pairs, tokens.at(-1)?.end ?? 0)));
      return tokens;
    } else {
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

/** Where the source ends in what may yet become an opener. */
function firstPartialOpener(source: string, pairs: readonly Delimiters[], from: number): number {
  let at = Math.max(from, source.length - (pairs[0] as Delimiters)[0].length);
  while (!pairs.some(([open]) => open.startsWith(source.slice(at)))) at++;
  return at;
}

/** Whether the source ends too soon after a failure to be sure of it, as in `a-`, `1e+` or `}`. */
function mayGoOn(source: string, at: number, [, close]: Delimiters): boolean {
  while (source[at] === "-") at++;
  return at + close.length + 2 >= source.length;
}

function describe(
  source: string,
  start: number,
  [open, close]: Delimiters,
  { reason, code }: NonNullable<Parser["failure"]>,
): SyntaxProblem {
  const from = start + open.length;
  const nearby = source.slice(from, from + 160);
  const length = nearby.indexOf(close);
  const body = nearby.slice(0, length).trim();
  if (length < 0 || body.includes(open)) {
    return { reason, code, start, end: from + nearby.search(/[\r\n]|$/) };
  }
  const isPlainName = /^[\p{L}\p{N}][^"'|?:()[\]{}]*$/u.test(body);
  const suggestion = isPlainName ? `$[${JSON.stringify(body)}]` : undefined;
  return { reason, code, start, end: from + length + close.length, suggestion };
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
