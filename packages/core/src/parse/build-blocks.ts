import type { ParseOptions } from "../model/syntax.js";
import type { Branch, Expression, Span, Token } from "../model/tree.js";
import { isTag, type Mark } from "./match-tags.js";
import type { Tag } from "./tag.js";
import { type Trimmed, trim } from "./white-space.js";

/** Turns marks whose tags nest properly into tokens. A block's token holds all up to its closer. */
export function buildBlocks(
  source: string,
  marks: readonly Mark[],
  options: Pick<ParseOptions, "midLine" | "report">,
): Token[] {
  let next = 0;
  /** Where the text begins that the last mark has left. */
  let from = 0;

  function take(): readonly [Mark, Trimmed] {
    const mark = marks[next++] as Mark;
    const span = trim(source, mark, from, options.midLine);
    from = span.end;
    return [mark, span];
  }

  function readToken(): Token {
    const [mark, span] = take();
    const { content } = mark;
    const expression = isTag(content) ? readBlock(mark, span) : content;
    const { start } = span;
    const token = { raw: source.slice(start, from), start, end: from, expression };
    const isWider = isTag(content) || start < mark.start || from > mark.end;
    return isWider ? { ...token, tag: spanOf(mark) } : token;
  }

  function readBlock(opener: Mark, { indent }: Trimmed): Expression {
    const { name, block } = opener.content as Tag;
    if (block?.body === "none") {
      const branch = toBranch(opener, { start: from, end: from }, []);
      return { type: "block", name, branches: [branch], indent };
    }
    const branches: Branch[] = [];
    let mark = opener;
    while (mark.content.type !== "closer") {
      const [branch, following] = readBranch(mark);
      branches.push(branch);
      mark = following;
    }
    const [first, ...rest] = branches as [Branch];
    if (block?.runs === "never") refuseBody(first, opener);
    return { type: "block", name, branches: [first, ...rest], indent, closer: spanOf(mark) };
  }

  /** Reads a body through the tag that ends it. */
  function readBranch(tag: Mark): [Branch, Mark] {
    const start = from;
    const parts: (string | Token)[] = [];
    for (;;) {
      const textStart = from;
      const { type } = (marks[next] as Mark).content;
      if (type === "branch" || type === "closer") {
        const [following, { start: end }] = take();
        if (end > textStart) parts.push(source.slice(textStart, end));
        return [toBranch(tag, { start, end }, parts), following];
      }
      const token = readToken();
      if (token.start > textStart) parts.push(source.slice(textStart, token.start));
      parts.push(token);
    }
  }

  function refuseBody({ name, parts }: Branch, opener: Mark): void {
    const isBlank = (part: string | Token): boolean =>
      typeof part === "string" ? !part.trim() : isComment(part.expression);
    if (parts.every(isBlank)) return;
    const reason = `Only white space and comments may stand between #${name} and its first branch`;
    options.report({ reason, ...spanOf(opener) });
  }

  const tokens: Token[] = [];
  while (next < marks.length) tokens.push(readToken());
  return tokens;
}

function toBranch(mark: Mark, body: Span, parts: Branch["parts"]): Branch {
  const { name, label, args, alias } = mark.content as Tag;
  return { name, tag: spanOf(mark), label, args, alias, body, parts };
}

function isComment(expression: Expression): boolean {
  return expression.type === "block" && expression.name === "!";
}

function spanOf({ start, end }: Span): Span {
  return { start, end };
}
