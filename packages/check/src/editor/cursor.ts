// Where a cursor stands: in which unfinished token, and in which blocks.
import type { Delimiters, Expression, Token } from "@infill/core";
import type { Dialect } from "../source/dialect.js";
import { type Lexeme, lexemesIn } from "../source/lexemes.js";

export type BlockNode = Expression & { type: "block" };

/** The token that is being typed, up to the cursor. */
export interface OpenToken {
  readonly start: number;
  readonly pair: Delimiters;
  readonly lexemes: readonly Lexeme[];
  /** What closes its open brackets. */
  readonly brackets: string;
}

const BRACKETS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };

/** The tokens of a source, and where those start that do not parse. It follows no include. */
export function scan(
  source: string,
  dialect: Dialect,
): { tokens: readonly Token[]; broken: number[] } {
  const { settings, vocabulary } = dialect.engine;
  const broken: number[] = [];
  if (source.length > settings.limits.source) return { tokens: [], broken };
  const report = ({ start }: { start: number }): void => void broken.push(start);
  const tokens = dialect.syntax.parse(source, { depth: settings.limits.depth, vocabulary, report });
  return { tokens, broken: broken.sort((a, b) => a - b) };
}

/** Cut off at the cursor, the token that it is in is the last one that does not parse. */
export function openTokenAt(
  source: string,
  offset: number,
  dialect: Dialect,
): OpenToken | undefined {
  const start = scan(source.slice(0, offset), dialect).broken.at(-1);
  if (start === undefined) return undefined;
  dialect.learnAt(source, start);
  const pair = dialect.pairAt(source, start);
  if (!pair || start + pair[0].length > offset) return undefined;
  const all = lexemesIn(source, { start: start + pair[0].length, end: offset });
  const closers: string[] = [];
  for (const { kind, text, start: at } of all) {
    if (!closers.length && at + pair[1].length <= offset && source.startsWith(pair[1], at))
      return undefined;
    const closer = kind === "sign" ? BRACKETS[text] : undefined;
    if (closer) closers.push(closer);
    else if (text === closers.at(-1)) closers.pop();
  }
  const lexemes = all[0]?.text === "~" ? all.slice(1) : all;
  return { start, pair, lexemes, brackets: closers.reverse().join("") };
}

/** The blocks whose body holds an offset, outermost first. */
export function blocksAround(tokens: readonly (string | Token)[], offset: number): BlockNode[] {
  for (const token of tokens) {
    if (typeof token === "string" || token.expression.type !== "block") continue;
    const { branches, closer } = token.expression;
    if (!closer || offset < branches[0].tag.end || offset > closer.start) continue;
    return [
      token.expression,
      ...blocksAround(
        branches.flatMap(({ parts }) => parts),
        offset,
      ),
    ];
  }
  return [];
}

export function isUnclosed({ closer }: BlockNode): boolean {
  return !!closer && closer.start === closer.end;
}
