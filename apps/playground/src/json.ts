import {
  createScanner,
  getNodeValue,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from "jsonc-parser";

/** A stretch of an editor's text. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** What is wrong with a JSON text, and where. */
export interface Flaw extends Span {
  readonly message: string;
}

/** A JSON text once read. The value of a blank one is `undefined`. */
export interface Json {
  readonly value: unknown;
  readonly tree: Node | undefined;
  readonly flaw: Flaw | undefined;
}

/** The parser recurses, and would overflow the stack. */
const MAX_DEPTH = 200;

const ESCAPE = /\\(?:u[\da-fA-F]{4}|["\\/bfnrt])/g;

const MESSAGES: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: "In JSON, keys and text go in double quotes",
  PropertyNameExpected: "Expected a key in double quotes",
  ValueExpected: "Expected a value",
  ColonExpected: "Expected a colon",
  CommaExpected: "Expected a comma",
  CloseBraceExpected: 'Expected "}"',
  CloseBracketExpected: 'Expected "]"',
  EndOfFileExpected: "Expected nothing more after the value",
  UnexpectedEndOfString: "A quote is never closed",
  InvalidEscapeCharacter: "In JSON, a backslash is written twice",
};

/** Reads JSON, with comments and trailing commas. Later flaws mostly follow from the first. */
export function readJson(text: string): Json {
  const tooDeep = findExcessDepth(text);
  if (tooDeep) return { value: undefined, tree: undefined, flaw: tooDeep };
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [error] = errors;
  // The parser puts the end of an unclosed comment beyond the text.
  if (error) error.length = Math.min(error.length, text.length - error.offset);
  const flaw = error
    ? flawAt(error, MESSAGES[printParseErrorCode(error.error)] ?? "This is not valid JSON")
    : tree && findLoss(tree);
  return { value: tree && !flaw ? getNodeValue(tree) : undefined, tree, flaw };
}

function findExcessDepth(text: string): Flaw | undefined {
  const closers: string[] = [];
  for (const { raw, offset } of wordsOf(text)) {
    if (raw === "[" || raw === "{") closers.push(raw === "[" ? "]" : "}");
    else if (raw === closers.at(-1)) closers.pop();
    if (closers.length > MAX_DEPTH) return flawAt({ offset, length: 1 }, "This is nested too deep");
  }
  return undefined;
}

/** Finds what is valid JSON, but would be changed or dropped without a word. */
function findLoss(node: Node): Flaw | undefined {
  if (node.type === "number" && Math.abs(node.value) > Number.MAX_SAFE_INTEGER) {
    return flawAt(node, "This number is too large to keep exactly: put it in quotes");
  }
  const keys = new Set<string>();
  for (const child of node.children ?? []) {
    const key = child.type === "property" ? child.children?.[0] : undefined;
    if (key && keys.has(key.value)) return flawAt(key, "This key is already in the object");
    if (key) keys.add(key.value);
    const flaw = findLoss(child);
    if (flaw) return flaw;
  }
  return undefined;
}

function flawAt({ offset, length }: { offset: number; length: number }, message: string): Flaw {
  return { from: offset, to: offset + length, message };
}

/** A string or key of a JSON text. `offset` is that of its opening quote. */
export interface JsonString {
  readonly value: string;
  readonly offset: number;
}

/** Every string and key, also of a text that is still being typed. */
export function stringsOf(text: string): JsonString[] {
  const strings: JsonString[] = [];
  for (const { raw, offset, value } of wordsOf(text)) {
    // After a broken escape, places in the value and in the text no longer agree.
    if (raw[0] === '"' && !raw.replace(ESCAPE, "").includes("\\")) strings.push({ value, offset });
  }
  return strings;
}

function* wordsOf(text: string): Generator<JsonString & { readonly raw: string }> {
  const scanner = createScanner(text, true);
  while (scanner.getPosition() < text.length) {
    scanner.scan();
    const offset = scanner.getTokenOffset();
    yield {
      raw: text.slice(offset, scanner.getPosition()),
      offset,
      value: scanner.getTokenValue(),
    };
  }
}

/**
 * Gives a function from an index in a string's value to its place in the text, where escapes take
 * more room. It must be asked in ascending order.
 */
export function placesIn(text: string, offset: number): (index: number) => number {
  let place = offset + 1;
  let passed = 0;
  return (index) => {
    for (; passed < index; passed++) {
      place += text[place] !== "\\" ? 1 : text[place + 1] === "u" ? 6 : 2;
    }
    return place;
  };
}
