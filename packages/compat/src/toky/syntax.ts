import type { Syntax, SyntaxProblem, Token } from "@infill/core";
import { callWith, literal } from "../shared/expressions.js";

/** The five characters of `{name(a,b)}`. */
export interface Marks {
  readonly tokenStart: string;
  readonly tokenEnd: string;
  readonly argumentStart: string;
  readonly argumentEnd: string;
  readonly argumentDelimiter: string;
}

/** Reads `{name(a,b)}` as the call `generate("name", "a", "b")`. */
export function tokySyntax(marks: Marks): Syntax {
  return {
    name: "toky",
    parse(source, { report }) {
      const tokens: Token[] = [];
      for (let start = source.indexOf(marks.tokenStart); start >= 0; ) {
        const found = readToken(source, start, marks);
        if ("reason" in found) report(found);
        else tokens.push(found);
        start = source.indexOf(marks.tokenStart, found.end);
      }
      return tokens;
    },
  };
}

function readToken(source: string, start: number, marks: Marks): Token | SyntaxProblem {
  const { tokenEnd, argumentStart, argumentEnd, argumentDelimiter } = marks;
  let at = findBracket(source, start + 1, marks);
  const refuse = (reason: string): SyntaxProblem => {
    return { reason, start, end: Math.min(at + 1, source.length) };
  };

  const name = source.slice(start + 1, at);
  if (!name) return refuse("Expected a name");
  let args: string[] = [];
  if (source[at] === argumentStart) {
    const from = at + 1;
    at = findBracket(source, from, marks);
    if (source[at] !== argumentEnd) return refuse(`Expected "${argumentEnd}"`);
    if (at > from) args = source.slice(from, at).split(argumentDelimiter);
    if (args[0] === "" || args.at(-1) === "") {
      return refuse(`Arguments cannot start or end with "${argumentDelimiter}"`);
    }
    at++;
  }
  if (source[at] !== tokenEnd) return refuse(`Expected "${tokenEnd}"`);

  const expression = callWith("generate", [name, ...args].map(literal));
  return { raw: source.slice(start, at + 1), start, end: at + 1, expression };
}

/** The offset of the next of the four brackets, or the end. */
function findBracket(source: string, from: number, marks: Marks): number {
  const brackets = marks.tokenStart + marks.tokenEnd + marks.argumentStart + marks.argumentEnd;
  let at = from;
  while (at < source.length && !brackets.includes(source.charAt(at))) at++;
  return at;
}
