import { hintAt } from "../explain/syntax-hints.js";
import type { Delimiters, ParseOptions, SyntaxProblem } from "../model/syntax.js";
import type { Token } from "../model/tree.js";
import { buildBlocks } from "./build-blocks.js";
import { TagMatcher } from "./match-tags.js";
import type { Failure } from "./reader.js";
import { mayGoOn, settle } from "./settle.js";
import { TagParser } from "./tag.js";

/** How far to look for the closer of a token that does not parse. */
const MAX_DESCRIBED = 160;

/** Finds native tokens between any of `pairs`. Of two openers at one place the earlier pair wins. */
export function scan(source: string, pairs: readonly Delimiters[], options: ParseOptions): Token[] {
  const parser = new TagParser(source, options);
  const matcher = parser.hasBlocks ? new TagMatcher(options) : undefined;
  const tokens: Token[] = [];
  /** In a stream, where a token starts that more source could yet mend. */
  let unfinished: number | undefined;
  // Where each opener next stands, so that a rare one is not searched for again and again.
  const next = pairs.map(() => -1);
  for (let from = 0; unfinished === undefined; ) {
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
    if (!pair) break;
    // In `##if`, the last `#` of the run is the block's sign.
    const last = start + pair[0].length - 1;
    if (start > from && source.startsWith(pair[0], start - 1) && parser.opensBlockAt(last)) start--;
    from = start + pair[0].length;
    parser.begin(from, pair[1]);
    const isText = matcher ? readMark(parser, start, matcher) : readToken(parser, start, tokens);
    const { failure } = parser;
    if (!failure) from = parser.position;
    else if (options.hold && mayGoOn(parser, failure)) unfinished = start;
    else if (!isText && (failure.code || !options.lenient)) {
      options.report(describe(parser, start, pair, failure));
    }
  }

  if (!options.hold)
    return matcher ? buildBlocks(source, matcher.finish(source.length), options) : tokens;
  const end = matcher?.openFrom ?? unfinished ?? source.length;
  const found = matcher ? buildBlocks(source, matcher.before(end), options) : tokens;
  return settle(source, found, end, pairs, parser.hasBlocks, options.hold);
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

function readToken(parser: TagParser, start: number, tokens: Token[]): undefined {
  let expression = parser.plainPath();
  if (!expression) {
    expression = parser.content();
    parser.end();
  }
  const { source, position: end, failure } = parser;
  if (!failure) tokens.push({ raw: source.slice(start, end), start, end, expression });
}

/** Reads a token or a tag. It gives true if a failure is no problem here, but only text. */
function readMark(parser: TagParser, start: number, matcher: TagMatcher): boolean {
  const open = matcher.innermost;
  const isVerbatim = open?.block?.body === "text";
  // In a block, `{{else}}` is a tag.
  const path = isVerbatim || (open && parser.startsWithElse()) ? undefined : parser.plainPath();
  if (path) {
    matcher.add({ start, end: parser.position, content: path });
    return false;
  }
  const trimsBefore = parser.eatTilde();
  if (isVerbatim && parser.peek() !== "/") parser.fail("");
  const { position } = parser;
  const tag = parser.tag(open);
  // An ordinary token is read from just after the opener, where a dash means something else.
  if (!tag && !parser.failure) parser.position = position;
  if (isVerbatim && tag?.name !== open.name) parser.fail("");
  const content = tag ?? parser.content();
  parser.peek();
  const trimsAfter = parser.eatTilde();
  parser.end();
  const mark = { start, end: parser.position, content, trimsBefore, trimsAfter };
  if (!parser.failure) matcher.add(mark);
  else if (tag?.type === "opener" && tag.block?.body !== "none") matcher.addBroken(tag.name, mark);
  return isVerbatim || (tag?.type === "branch" && !!open && !open.block);
}

function describe(
  { source, hasOperators }: TagParser,
  start: number,
  [open, close]: Delimiters,
  { at, ...failure }: Failure,
): SyntaxProblem {
  const from = start + open.length;
  const nearby = source.slice(from, from + MAX_DESCRIBED);
  const length = nearby.indexOf(close);
  const body = nearby.slice(0, length).trim();
  const isClosed = length >= 0 && !body.includes(open);
  const end = from + (isClosed ? length + close.length : nearby.search(/[\r\n]|$/));
  const hint = hintAt(source, at, hasOperators);
  if (hint) return { ...failure, start, end, reason: `${failure.reason}: ${hint}` };
  // Plain words that fail before any step are likely the name of a column.
  const name = /^[\p{L}\p{N}][^"'|?:[\]{}+*=]*(?=\||\?\?|$)/u.exec(body)?.[0].trim();
  const isColumn =
    isClosed &&
    name &&
    !/^[\w.]+\.$/.test(name) &&
    at < from + nearby.indexOf(name) + name.length + 1;
  const suggestion = isColumn ? `$[${JSON.stringify(name)}]` : failure.suggestion;
  return { ...failure, start, end, suggestion };
}
