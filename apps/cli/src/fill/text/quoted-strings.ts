// TOML and .env: a value is escaped between quotes, and is the author's business outside them.
import type { Span } from "@infill/core";
import type { Source } from "../../system/problem.js";
import { isEscaping, type Joiner, masked, type Piece, refuse, spliced } from "./joiner.js";

interface Grammar {
  /** Finds each comment and string, with a group for its opener and one for its inside. */
  readonly pattern: RegExp;
  /** Escapes text for double quotes. `before` is what the string holds so far, as written. */
  escape(text: string, opener: string, before: string): string;
  /** Whether quotes that know no escapes can hold this. */
  holds(content: string, opener: string): boolean;
  /** What the author's text between such quotes stands for. */
  read(literal: string, opener: string): string;
}

/** The inside of a string or a comment that has tokens. */
interface Inside extends Span {
  readonly opener: string;
  /** The range of its tokens' indexes. */
  readonly tokens: readonly [from: number, to: number];
}

const SHORT_ESCAPES: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

export const joinToml = joinerFor({
  pattern:
    /(#)([^\r\n]*)|(""")((?:[^"\\]+|\\.?|"(?!""(?!")))*)(?:"""|$)|(''')(.*?)(?:'''(?!')|$)|(")((?:[^"\\\n]+|\\.?)*)"?|(')([^'\n]*)'?/dgs,
  escape(text, opener, before) {
    const special = opener === '"' ? /["\\]|[^\P{Cc}\t]/gu : /["\\]|[^\P{Cc}\t\n]/gu;
    const escaped = text.replace(special, tomlEscape);
    // A line break after the opener is dropped, and so is all white space after a line's last `\`.
    const isTrimmed = before.trimEnd().endsWith("\\") && /\n\s*$/.test(before.slice(-200));
    return escaped.replace(isTrimmed ? /^[ \t\n]/ : before ? /(?!)/ : /^\n/, tomlEscape);
  },
  holds: (content, opener) =>
    opener === "'"
      ? !/'|[^\P{Cc}\t]/u.test(content)
      : !/'''|[^\P{Cc}\t\n]/u.test(content.replaceAll("\r\n", "\n")),
  read: String,
});

export const joinDotenv = joinerFor({
  pattern:
    /(?<!\S)(#)([^\r\n]*)|=[ \t]*(?:(")((?:[^"\\]+|\\.?)*)"?|(')((?:[^'\\]+|\\'(?=[^\r\n']*')|\\)*)'?|(`)([^`]*)`?|(?:[^\s]+|[ \t](?!#))*)/dgs,
  escape: (text) => text.replace(/["\\$\r]/g, (char) => SHORT_ESCAPES[char] ?? `\\${char}`),
  // Readers disagree on a backslash before the closing quote.
  holds: (content, opener) => !content.includes(opener) && !content.endsWith("\\"),
  read: (literal, opener) => (opener === "'" ? literal.replaceAll("\\'", "'") : literal),
});

function tomlEscape(char: string): string {
  if (char === '"' || char === "\\") return `\\${char}`;
  return SHORT_ESCAPES[char] ?? `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

function joinerFor(grammar: Grammar): Joiner {
  return (source, tokens) => {
    const { text } = source;
    const insides = insidesOf(masked(text, tokens), tokens, grammar);
    return (pieces) => {
      let output = "";
      let start = 0;
      let next = 0;
      const plainTo = (end: number, upTo: number): string =>
        spliced(text, { start, end }, pieces.slice(next, upTo), (piece) => piece.text);
      for (const inside of insides) {
        const { opener, end } = inside;
        const own = pieces.slice(...inside.tokens);
        const [quote, content] = fill(source, inside, own, grammar);
        output += plainTo(inside.start - opener.length, inside.tokens[0]) + quote + content;
        const isClosed = opener !== "#" && text.startsWith(opener, end);
        if (isClosed) output += quote;
        start = isClosed ? end + opener.length : end;
        next = inside.tokens[1];
      }
      return output + plainTo(text.length, pieces.length);
    };
  };
}

function fill(
  source: Source,
  inside: Inside,
  pieces: readonly Piece[],
  grammar: Grammar,
): [quote: string, content: string] {
  const { text } = source;
  const { opener, start } = inside;
  const isReady = ({ isRaw, filter }: Piece): boolean => isRaw || isEscaping(filter);
  const join = (value: (piece: Piece, index: number) => string): string =>
    spliced(text, inside, pieces, (it, index) => (isReady(it) ? it.text : value(it, index)));
  if (opener === "#") return [opener, join((piece) => piece.text.replace(/[^\P{Cc}\t]+/gu, " "))];

  if (opener.startsWith('"')) {
    const content = join((piece, index) => {
      const before = text.slice(pieces[index - 1]?.token.end ?? start, piece.token.start);
      const escaped = grammar.escape(piece.text, opener, before);
      if (!endsInEscape(before) || /^[^\\]/.test(escaped)) return escaped;
      throw refuse(
        source,
        piece,
        "The backslash before the token would change its value. Double it",
      );
    });
    return [opener, content];
  }

  // These quotes know no escapes, so a value that does not fit makes the string double-quoted.
  const content = join((piece) => piece.text);
  // Line breaks and quotes of the author's own are no reason for that.
  const values = spliced(
    text,
    inside,
    pieces,
    (piece) => (isReady(piece) ? "" : piece.text),
    (literal) => literal.replaceAll("\r", "").replaceAll("\\'", opener === "'" ? "x" : "\\'"),
  );
  const losesBreak = opener === "'''" && pieces[0]?.token.start === start && /^\n/.test(values);
  const losesReturn = pieces.some((piece) => !isReady(piece) && piece.text.includes("\r"));
  if (grammar.holds(values, opener) && !losesBreak && !losesReturn) return [opener, content];
  const quote = '"'.repeat(opener.length);
  const escaped = spliced(
    text,
    inside,
    pieces,
    (piece) => grammar.escape(piece.text, quote, ""),
    (literal) =>
      grammar.read(literal, opener).replace(/[^\r\n]+/g, (line) => grammar.escape(line, quote, "")),
  );
  return [quote, escaped];
}

function endsInEscape(text: string): boolean {
  let count = 0;
  while (text[text.length - 1 - count] === "\\") count++;
  return count % 2 === 1;
}

function insidesOf(text: string, tokens: readonly Span[], { pattern }: Grammar): Inside[] {
  const insides: Inside[] = [];
  let next = 0;
  const passTo = (offset: number): number => {
    while ((tokens[next]?.start ?? Infinity) < offset) next++;
    return next;
  };
  for (const match of text.matchAll(pattern)) {
    const group = match.findLastIndex((it) => it !== undefined);
    if (!group) continue;
    const [start, end] = match.indices?.[group] ?? [0, 0];
    const range = [passTo(start), passTo(end)] as const;
    if (range[0] === range[1]) continue;
    insides.push({ start, end, opener: match[group - 1] as string, tokens: range });
  }
  return insides;
}
