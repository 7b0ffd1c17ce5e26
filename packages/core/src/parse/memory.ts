// Keeps a very large template within the memory that a process has by default.
import type { Limits } from "../model/options.js";
import type { Token } from "../model/tree.js";

/** The memory that things take once compiled, in tokens that are one name: some 300 bytes each. */
export const SIZE = { key: 0.25, operand: 1.5, brackets: 2.5, step: 3.5, tag: 9 } as const;

const MOST_MEMORY = 1_300_000;
/** The default `limits.source`. */
const CHARACTERS_FOR_MOST_MEMORY = 2 ** 24;
/** With fewer, sharing costs more time than it saves memory. */
const MANY_TOKENS = 1000;
const MOST_SHARED = 10_000;

/** How large a template may be, in the units of `SIZE`. A higher `limits.source` allows more. */
export function mostMemory({ source }: Limits): number {
  return MOST_MEMORY * Math.max(source / CHARACTERS_FOR_MOST_MEMORY, 1);
}

/** A long template reads the same few paths again and again, and one copy of each will do. */
export function shareRepeated(tokens: readonly Token[]): readonly Token[] {
  if (tokens.length < MANY_TOKENS) return tokens;
  const firsts = new Map<string, Token>();
  return tokens.map((token) => {
    const first = firsts.get(token.raw);
    if (!first && firsts.size < MOST_SHARED) firsts.set(token.raw, token);
    if (!first || !readSamePath(first, token) || token.tag || token.escape) return token;
    return { raw: first.raw, start: token.start, end: token.end, expression: first.expression };
  });
}

/** A syntax may read the same text in two ways, depending on what came before. */
function readSamePath({ expression: a }: Token, { expression: b }: Token): boolean {
  if (a.type !== "path" || b.type !== "path" || a.root !== b.root) return false;
  return a.keys.length === b.keys.length && a.keys.every((key, index) => key === b.keys[index]);
}
