import { MAX_NESTING, type Member, type Node, type Scalar, TOO_DEEP, unescaped } from "./tree.js";

const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?$/i;
const NUMBER5 =
  /^[+-]?(?:(?:(?:0|[1-9]\d*)(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|0[xX][\da-fA-F]+|Infinity|NaN)$/;
const IDENTIFIER = /^(?!\d)[\w$\xaa-\uffff]+$/;
const WORD = /[^\s,:[\]{}"'/]+/y;
const BLANK = /\s+|\/\/.*|\/\*[\s\S]*?\*\//y;
const ESCAPE = /\\(?:u[\da-fA-F]{4}|["\\/bfnrt])/y;
const ESCAPE5 = /\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|\r\n|[^ux1-9])/y;

export interface JsonOptions {
  /** Comments and trailing commas are always taken. This adds the rest of JSON5. */
  readonly isJson5: boolean;
  /** A word with this character may stand without quotes, wherever a string could. */
  readonly filler?: string;
  /** Makes the error for a fault at an offset. */
  fault(reason: string, offset: number): Error;
}

/** Parses JSON into nodes that keep their offsets, and numbers as they are written. */
export function parseJson(text: string, options: JsonOptions): Node {
  const parser = new JsonParser(text, options);
  if (!parser.peek()) throw options.fault("There is no JSON: the file is empty", 0);
  const node = parser.value(0);
  if (parser.peek()) parser.fail("Expected the end after the JSON value");
  return node;
}

/** The offset of the next character that is neither white space nor in a comment. */
export function skipJsonBlank(text: string, from: number): number {
  let at = from;
  for (BLANK.lastIndex = at; BLANK.test(text); ) at = BLANK.lastIndex;
  return at;
}

class JsonParser {
  #at = 0;

  constructor(
    readonly text: string,
    readonly options: JsonOptions,
  ) {}

  peek(): string {
    this.#at = skipJsonBlank(this.text, this.#at);
    return this.text.charAt(this.#at);
  }

  fail(reason: string, at = this.#at): never {
    const end = at < this.text.length ? "" : ", but the JSON ends here";
    throw this.options.fault(reason + end, Math.min(at, this.text.trimEnd().length));
  }

  value(depth: number): Node {
    const open = this.peek();
    if (open !== "{" && open !== "[") return this.#scalar(false);
    if (depth === MAX_NESTING) this.fail(TOO_DEEP);
    const start = this.#at++;
    const close = open === "{" ? "}" : "]";
    const members: Member[] = [];
    while (this.peek() !== close) {
      members.push(open === "{" ? this.#field(depth + 1) : { value: this.value(depth + 1) });
      if (this.peek() === ",") this.#at++;
      else if (this.peek() !== close) this.fail(`Expected "," or "${close}"`);
    }
    return { kind: open === "{" ? "map" : "list", isBlock: false, members, start, end: ++this.#at };
  }

  #field(depth: number): Member {
    const key = this.#scalar(true);
    if (this.peek() !== ":") this.fail('Expected ":" after the key');
    this.#at++;
    return { key, value: this.value(depth) };
  }

  #scalar(isKey: boolean): Scalar {
    const { isJson5, filler } = this.options;
    const first = this.peek();
    if (first === '"' || (first === "'" && isJson5)) return this.#string(first);
    const start = this.#at;
    WORD.lastIndex = start;
    const text = WORD.exec(this.text)?.[0] ?? "";
    const isValid = isKey
      ? isJson5 && IDENTIFIER.test(text)
      : /^(true|false|null)$/.test(text) || (isJson5 ? NUMBER5 : NUMBER).test(text);
    if (!isValid && !(filler && text.includes(filler))) {
      this.fail(isKey ? "Expected a key in double quotes" : "Expected a JSON value");
    }
    this.#at += text.length;
    return { kind: "scalar", style: "plain", text, start, end: this.#at };
  }

  #string(quote: string): Scalar {
    const { text, options } = this;
    const pattern = options.isJson5 ? ESCAPE5 : ESCAPE;
    const start = this.#at++;
    for (let char = text[this.#at]; char !== quote; char = text[this.#at]) {
      if (!char || char === "\n" || char === "\r") this.fail("A quote is never closed", start);
      if (char < " " && !options.isJson5) this.fail("A tab or control character must be escaped");
      pattern.lastIndex = this.#at;
      if (char === "\\" && !pattern.test(text))
        this.fail("Unknown escape: write \\\\ for a backslash");
      this.#at = char === "\\" ? pattern.lastIndex : this.#at + 1;
    }
    const value = unescaped(text.slice(start + 1, this.#at++));
    const style = quote === '"' ? "double" : "single";
    return { kind: "scalar", style, text: value, start, end: this.#at };
  }
}
