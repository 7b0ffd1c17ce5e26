import type { Dialect } from "../source/dialect.js";
import { blocksAround, isUnclosed, openTokenAt, scan } from "./cursor.js";

/** What to put after the cursor, if an opening delimiter or a block's opener ends there unclosed. */
export function closerAt(source: string, offset: number, dialect: Dialect): string | undefined {
  const token = openTokenAt(source, offset, dialect);
  if (token) {
    const [open, close] = token.pair;
    if (token.start + open.length !== offset) return undefined;
    const line = /.*/.exec(source.slice(offset))?.[0] ?? "";
    const [nextClose, nextOpen] = [line.indexOf(close), line.indexOf(open)];
    return nextClose >= 0 && (nextOpen < 0 || nextClose < nextOpen) ? undefined : close;
  }
  const blocks = blocksAround(scan(source, dialect).tokens, offset);
  const block = blocks.find(({ branches }) => branches[0].tag.end === offset);
  const pair = block && dialect.pairAt(source, block.branches[0].tag.start);
  // A new block takes the closer of one of its name around it, which is then the unclosed one.
  const lacksCloser = blocks.some((own) => own.name === block?.name && isUnclosed(own));
  return pair && lacksCloser ? `${pair[0]}/${block.name}${pair[1]}` : undefined;
}
