import type { Expression, ParseOptions, Token } from "@infill/core";
import { DOLLAR, expansion, variable, type Word } from "./operators.js";

/** Of a token such as `${A:-b}`, beside one that is only a name. */
const SIZE_WITH_OPERATOR = 16;

const NAME = /[A-Za-z_]\w*/y;
const DOLLAR_OR_BRACE = /[$}]/g;

const NO_NAME = "Expected a name of ASCII letters, digits and _, with no digit first";

/** An expansion such as `${NAME:-` whose closing brace is still to come. */
interface Opener {
  readonly name: string;
  readonly operator: string;
  readonly start: number;
  readonly wordStart: number;
  /** How many tokens had been found before it. Those found since are in its word. */
  readonly tokensBefore: number;
  /** How deep the expansions in its word nest. */
  height: number;
  /** How many `${` in its word are text, and will take a closing brace all the same. */
  foreign: number;
}

/** What sets one reader of `$NAME` apart from another. */
export interface Dialect {
  /** What may follow a name in braces. */
  readonly operators: readonly string[];
  /** Whether `$$` is one dollar sign. */
  readonly hasEscape: boolean;
  readonly allows: ((name: string) => boolean) | undefined;
}

export function isName(text: string): boolean {
  return typeof text === "string" && text !== "" && match(NAME, text, 0) === text;
}

/** Finds the tokens in one pass, so that an opener which is never closed costs no second look. */
export function scan(source: string, dialect: Dialect, options: ParseOptions): Token[] {
  const { operators, hasEscape, allows } = dialect;
  const noOperator = `Expected "}" or one of ${operators.join(" ")} after the name`;
  const tokens: Token[] = [];
  const openers: Opener[] = [];
  /** Where an expansion starts that the source may have cut short. */
  let cut = source.length;

  function add(start: number, end: number, expression: Expression): void {
    options.count?.(expression.type === "path" ? 1 : SIZE_WITH_OPERATOR);
    tokens.push({ raw: source.slice(start, end), start, end, expression });
  }

  /** Reads from a dollar sign, and gives the offset from which to go on. */
  function open(start: number): number {
    if (hasEscape && source[start + 1] === "$") {
      add(start, start + 2, DOLLAR);
      // The brace of `$${NAME}` is text, and must not close the word that it stands in.
      const outer = openers.at(-1);
      if (outer && source[start + 2] === "{") outer.foreign++;
      return start + 2;
    }
    const isBraced = source[start + 1] === "{";
    const name = match(NAME, source, start + (isBraced ? 2 : 1));
    const end = start + (isBraced ? 2 : 1) + name.length;
    if (options.hold && end + Number(isBraced && source[end] === ":") === source.length) {
      cut = start;
      return source.length;
    }
    const isOurs = allows ? name !== "" && allows(name) : isBraced || name !== "";
    if (!isBraced) {
      if (isOurs) add(start, end, variable(name));
      return end;
    }
    if (isOurs && name && source[end] === "}") {
      add(start, end + 1, variable(name));
      return end + 1;
    }
    const operator = isOurs && name && operators.find((it) => source.startsWith(it, end));
    if (operator) {
      const wordStart = end + operator.length;
      const tokensBefore = tokens.length;
      openers.push({ name, operator, start, wordStart, tokensBefore, height: 0, foreign: 0 });
      return wordStart;
    }
    if (isOurs) options.report({ reason: name ? noOperator : NO_NAME, start, end });
    const outer = openers.at(-1);
    if (outer) outer.foreign++;
    return end;
  }

  /** Reads a closing brace, and gives the offset from which to go on. */
  function close(at: number): number {
    const opener = openers.at(-1) as Opener;
    if (opener.foreign--) return at + 1;
    openers.pop();
    const inner = tokens.splice(opener.tokensBefore);
    if (opener.height >= options.depth) {
      const reason = `Nested over ${options.depth} deep`;
      options.report({ reason, code: "limit", start: opener.start, end: at + 1 });
      return at + 1;
    }
    const word = wordOf(source, opener.wordStart, at, inner);
    add(opener.start, at + 1, expansion(opener.name, opener.operator, word));
    const outer = openers.at(-1);
    if (outer) outer.height = Math.max(outer.height, opener.height + 1);
    return at + 1;
  }

  for (let at = source.indexOf("$"); at >= 0; ) {
    const from = source[at] === "$" ? open(at) : close(at);
    DOLLAR_OR_BRACE.lastIndex = from;
    at = openers.length ? (DOLLAR_OR_BRACE.exec(source)?.index ?? -1) : source.indexOf("$", from);
  }

  if (options.hold) {
    options.hold(openers[0]?.start ?? cut);
    return tokens.slice(0, openers[0]?.tokensBefore);
  }
  for (const { start, wordStart } of openers) {
    options.report({ reason: 'Expected "}" but found the end', start, end: wordStart });
  }
  return tokens;
}

function match(pattern: RegExp, source: string, at: number): string {
  pattern.lastIndex = at;
  return pattern.test(source) ? source.slice(at, pattern.lastIndex) : "";
}

function wordOf(source: string, start: number, end: number, tokens: readonly Token[]): Word {
  const parts: (string | Token)[] = [];
  let at = start;
  for (const token of tokens) {
    parts.push(source.slice(at, token.start), token);
    at = token.end;
  }
  parts.push(source.slice(at, end));
  return { raw: source.slice(start, end), parts: parts.filter(Boolean) };
}
