import type { SyntaxProblem } from "../model/syntax.js";

const NUMBER = /[+-]?(?:0x[\da-f]+|(?:\d+(?:\.\d+|\.(?![\p{L}_$]))?|\.\d+)(?:e[+-]?\d+)?)/iuy;
const LETTER = /[\p{L}\p{N}\p{M}\u200c\u200d]/uy;
const SPACE = /\s/;
const ESCAPE = /\\(?:u([\da-fA-F]{4})|x([\da-fA-F]{2})|\r\n|[\s\S])/g;

/** Why and where parsing gave up. */
export interface Failure extends Pick<SyntaxProblem, "reason" | "code" | "suggestion" | "related"> {
  readonly at: number;
}

/**
 * Reads the words of the language: names, numbers, strings and signs.
 *
 * A failure does not throw, because text with `invalid: "keep"` may fail at every brace. It is
 * noted and the position jumps past the end, so that every reader above finds nothing and returns.
 */
export class Reader {
  position = 0;
  /** What ends the token. Outside brackets it wins over any other reading of its characters. */
  closer = "";
  /** How many brackets are open. */
  depth = 0;
  failure: Failure | undefined;

  constructor(readonly source: string) {}

  fail(reason: string, details?: Partial<Failure>): void {
    this.failure ??= { reason, at: this.position, ...details };
    this.position = this.source.length;
  }

  expected(what: string): void {
    const found = this.source.codePointAt(this.position);
    this.fail(
      `Expected ${what} but found ${found === undefined ? "the end" : JSON.stringify(String.fromCodePoint(found))}`,
    );
  }

  /** Skips white space, and gives the character after it: "" at the closer or the end. */
  peek(): string {
    for (; !this.atCloser(this.position); this.position++) {
      const char = this.source.charAt(this.position);
      if (char !== " " && ((char > " " && char <= "~") || !SPACE.test(char))) return char;
    }
    return "";
  }

  eat(sign: string): boolean {
    const found = this.peek() === sign[0] && this.source.startsWith(sign, this.position);
    if (found) this.position += sign.length;
    return found;
  }

  expect(sign: string): void {
    if (!this.eat(sign)) this.expected(`"${sign}"`);
  }

  atCloser(at: number): boolean {
    const { source, closer } = this;
    return (
      source.charCodeAt(at) === closer.charCodeAt(0) && !this.depth && source.startsWith(closer, at)
    );
  }

  /** Where the name that starts at `from` ends. Dashes may stand inside a name. */
  nameEnd(from: number): number {
    const { source } = this;
    let end = from;
    for (let at = from; at < source.length && !this.atCloser(at); ) {
      const code = source.charCodeAt(at);
      if (isAsciiName(code)) {
        end = ++at;
      } else if (code === 45 && at > from) {
        at++;
      } else {
        LETTER.lastIndex = at;
        if (code < 128 || !LETTER.test(source)) break;
        end = at = LETTER.lastIndex;
      }
    }
    return end;
  }

  name(): string {
    const start = this.position;
    this.position = this.nameEnd(start);
    if (this.position > start) return this.source.slice(start, this.position);
    this.expected("a name");
    return "";
  }

  /** The name that comes next, if any, without reading past it. */
  nextName(): string {
    this.peek();
    return this.source.slice(this.position, this.nameEnd(this.position));
  }

  /** The text of a number, unless it only begins a name such as `2fa`. */
  number(): string | undefined {
    NUMBER.lastIndex = this.position;
    const text = NUMBER.exec(this.source)?.[0];
    if (!text || this.nameEnd(this.position) > NUMBER.lastIndex) return undefined;
    this.position += text.length;
    return text;
  }

  string(): string {
    const { source, position: start } = this;
    let end = start + 1;
    while (end < source.length && source[end] !== source[start]) {
      end += source[end] === "\\" ? 2 : 1;
    }
    this.position = end + 1;
    if (end < source.length) return source.slice(start + 1, end).replace(ESCAPE, unescaped);
    this.fail("A quote is never closed");
    return "";
  }
}

/** A letter, a digit, `_` or `$`. */
export function isAsciiName(code: number): boolean {
  const lower = code | 32;
  return (lower > 96 && lower < 123) || (code > 47 && code < 58) || code === 95 || code === 36;
}

function unescaped(match: string, long?: string, short?: string): string {
  const hex = long ?? short;
  if (hex) return String.fromCharCode(Number.parseInt(hex, 16));
  const char = match.charAt(1);
  return "\r\n".includes(char) ? "" : ("\b\f\n\r\t\v\0"["bfnrtv0".indexOf(char)] ?? char);
}
