import { inData, type Source } from "../../system/problem.js";

const BLANK = /\s*(?:#.*)?/y;
const NAME = /(?:export[^\S\n]+)?([\p{L}\p{N}_.-]+)[^\S\n]*=[^\S\n]*/uy;
const REST_OF_LINE = /.*/y;
const ESCAPES = new Map(Object.entries({ n: "\n", r: "\r", t: "\t" }));

/** Reads `NAME=value` lines. Unlike most readers, it refuses a line that it does not understand. */
export function readDotenv({ name, text: written }: Source): Record<string, string> {
  const text = written.replace(/\r\n?/g, "\n");
  const entries: [string, string][] = [];
  let at = 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (match) at = pattern.lastIndex;
    return match;
  };
  const fault = (reason: string, offset = at): Error => inData({ name, text }, offset, reason);

  function quoted(quote: string): string {
    const start = at++;
    while (at < text.length && text[at] !== quote) at += quote === '"' && text[at] === "\\" ? 2 : 1;
    if (at >= text.length) throw fault("A quote is never closed", start);
    const value = text.slice(start + 1, at++);
    if (!/^\s*(#|$)/.test(take(REST_OF_LINE)?.[0] ?? "")) {
      const whole = withInnerQuotes(text.slice(start, at));
      if (whole === undefined) throw fault("Text follows the closing quote", start);
      return whole;
    }
    if (quote !== '"') return value;
    return value.replace(/\\([nrt"\\$])/g, (_, char: string) => ESCAPES.get(char) ?? char);
  }

  /** As in a shell, `#` starts a comment only after white space. */
  function bare(): string {
    const before = text.charAt(at - 1);
    const line = before + take(REST_OF_LINE)?.[0];
    return (line.split(/\s#/, 1)[0] as string).slice(1).trim();
  }

  for (;;) {
    while (take(BLANK)?.[0]);
    if (at === text.length) return Object.fromEntries(entries);
    const key = take(NAME)?.[1];
    if (!key) throw fault("Expected NAME=value");
    const first = text.charAt(at);
    entries.push([key, /["'`]/.test(first) ? quoted(first) : bare()]);
  }
}

/** The value of `'it\'s'`, of a shell's `'it'\''s'`, or of JSON in double quotes: `"{"a":1}"`. */
function withInnerQuotes(written: string): string | undefined {
  const single = /^'((?:'\\''|\\'|[^'])*)'\s*(?:#.*)?$/.exec(written)?.[1];
  if (single !== undefined) return single.replace(/'\\''|\\'/g, "'");
  const json = /^"([{[].*?[}\]])"(?:\s+#.*|\s*)$/.exec(written)?.[1];
  try {
    JSON.parse(json ?? "");
    return json;
  } catch {
    return undefined;
  }
}
