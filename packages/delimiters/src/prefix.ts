import { InfillError, type ParseOptions, type Syntax, type Token } from "@infill/core";

const NAME_START = /[\p{L}_]/uy;
const NAME_END = /[^\p{L}\p{N}\p{M}_]/gu;
const AFTER_WORD = /(?<=[\p{L}\p{N}\p{M}])/uy;

/**
 * A syntax whose tokens have no closer: a prefix and a dotted path, such as `@user.name`, `:id` or
 * `$$total`. A prefix right after a letter or digit, or after itself, is text: `ada@example.com`.
 */
export function prefixSyntax(prefix: string): Syntax {
  if (typeof prefix !== "string" || !/^\S+$/.test(prefix)) {
    throw new InfillError("config", 'The prefix must be text without white space, such as "@"');
  }
  return { name: "prefix", parse: (source, options) => scan(source, prefix, options) };
}

function scan(source: string, prefix: string, { hold, count }: ParseOptions): Token[] {
  const tokens: Token[] = [];
  // What follows white space reads the same whatever came before, so a stream is cut only there.
  let settled = source.length;
  while (hold && settled && !/\s/.test(source.charAt(settled - 1))) settled--;
  hold?.(settled);

  for (let start = source.indexOf(prefix); start >= 0 && start < settled; ) {
    const isGlued = matchesAt(AFTER_WORD, source, start) || source.endsWith(prefix, start);
    const token =
      isGlued && tokens.at(-1)?.end !== start ? undefined : readToken(source, start, prefix);
    if (token) {
      count?.(token.raw.includes(".") ? 1 + token.raw.length / 4 : 1);
      tokens.push(token);
    }
    start = source.indexOf(prefix, token?.end ?? start + 1);
  }
  return tokens;
}

function readToken(source: string, start: number, prefix: string): Token | undefined {
  const keys: string[] = [];
  let end = start;
  for (let from = start + prefix.length; matchesAt(NAME_START, source, from); from = end + 1) {
    NAME_END.lastIndex = from;
    end = NAME_END.exec(source)?.index ?? source.length;
    keys.push(source.slice(from, end));
    if (source[end] !== ".") break;
  }
  if (!keys.length) return undefined;
  return { raw: source.slice(start, end), start, end, expression: { type: "path", keys } };
}

function matchesAt(pattern: RegExp, source: string, offset: number): boolean {
  pattern.lastIndex = offset;
  return pattern.test(source);
}
