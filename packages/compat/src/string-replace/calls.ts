import { trimPhp } from "../shared/php.js";

/** A function as a token names it. */
export interface Call {
  readonly name: string;
  readonly args: string[];
}

const SPACES = /[ \t\n\r]*/y;

/** Reads `:f(a, "b"):g` from `from` to the end. Any text reads as something, as in the original. */
export function readCalls(body: string, from: number, separator: string): Call[] {
  const calls: Call[] = [];
  let at = from;

  const skipSpaces = (start: number): number => {
    SPACES.lastIndex = start;
    return SPACES.test(body) ? SPACES.lastIndex : start;
  };
  const endsCall = (place: number): boolean =>
    place >= body.length || body.startsWith(separator, place);
  /** A `)` with more text after it is part of the argument, as in `postfix(:))`. */
  const endsArgument = (place: number): boolean =>
    place >= body.length ||
    body[place] === "," ||
    (body[place] === ")" && endsCall(skipSpaces(place + 1)));

  const readArgument = (): string => {
    const start = at;
    const first = skipSpaces(start);
    const close = /["']/.test(body.charAt(first))
      ? body.indexOf(body.charAt(first), first + 1)
      : -1;
    if (close >= 0 && endsArgument(skipSpaces(close + 1))) {
      at = skipSpaces(close + 1);
      return body.slice(first + 1, close);
    }
    for (let depth = 0; at < body.length && (depth || !endsArgument(at)); at++) {
      if (body[at] === "(") depth++;
      else if (body[at] === ")" && depth) depth--;
    }
    return unquote(trimPhp(body.slice(start, at)));
  };

  while (at < body.length) {
    at += separator.length;
    const start = at;
    while (!endsCall(at) && body[at] !== "(") at++;
    const call: Call = { name: trimPhp(body.slice(start, at)), args: [] };
    calls.push(call);
    if (endsCall(at)) continue;
    const first = skipSpaces(at + 1);
    if (body[first] !== "," && endsArgument(first)) {
      at = first;
    } else {
      do {
        at++;
        call.args.push(readArgument());
      } while (body[at] === ",");
    }
    at = skipSpaces(at + 1);
  }
  return calls;
}

/** For quotes that hold more of their own kind: `'it's'`. */
function unquote(text: string): string {
  const isQuoted = text.length > 1 && /^["']/.test(text) && text.endsWith(text.charAt(0));
  return isQuoted ? text.slice(1, -1) : text;
}
