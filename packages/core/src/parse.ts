import { isAsciiName, Reader } from "./read.js";
import type { Expression, Key, Step } from "./tree.js";

const DOT = 46;

/** False for digits, signs and `$`, which all sort before the letters. */
const startsName = (text: string): boolean => text >= "A";
const isKeyword = (name: string): boolean => name === "true" || name === "false" || name === "null";

/** Parses what stands between delimiters: an operand, then steps. */
export class Parser extends Reader {
  constructor(
    source: string,
    readonly maxDepth: number,
  ) {
    super(source);
  }

  /** Parses from `start` through `closer`. On a failure the result means nothing. */
  token(start: number, closer: string): Expression {
    this.position = start;
    this.closer = closer;
    this.failure = undefined;
    const plain = this.plainPath();
    if (plain) return plain;
    const first = this.peek();
    if (first && "#/:!>".includes(first)) this.fail(`A token may not start with "${first}"`);
    const expression = this.expression(true);
    if (this.peek() || (closer && !this.atCloser(this.position))) {
      this.expected(closer ? `"${closer}"` : "the end");
    }
    this.position += closer.length;
    return expression;
  }

  /** Reads in one loop the token that is by far the most common: ASCII names and dots. */
  plainPath(): Expression | undefined {
    const { source, closer } = this;
    const stop = closer.charCodeAt(0);
    let keys: string[] | undefined;
    let at = this.position;
    if (source[at] === " ") at++;
    for (let code = DOT; code === DOT && code !== stop; at++) {
      const start = at;
      for (code = source.charCodeAt(at); isAsciiName(code) && code !== stop; ) {
        code = source.charCodeAt(++at);
      }
      const key = source.slice(start, at);
      if (!key || (!keys && (!startsName(key) || isKeyword(key)))) return undefined;
      if (keys) keys.push(key);
      else keys = [key];
    }
    // The loop has stepped over what ended the path: only a space may be passed.
    if (source[at - 1] !== " ") at--;
    if (!keys || !closer || !source.startsWith(closer, at)) return undefined;
    this.position = at + closer.length;
    return { type: "path", keys };
  }

  expression(leading?: boolean): Expression {
    const operand = this.operand(leading);
    let step = this.step();
    if (!step) return operand;
    const steps: Step[] = [];
    for (; step; step = this.step()) {
      // Read from left to right, `a ? x : b ? y : z` would not mean what its author does.
      if (step.type === "choice" && steps.at(-1)?.type === "choice") {
        this.fail("Put the second choice in parentheses");
      }
      steps.push(step);
    }
    return { type: "chain", operand, steps };
  }

  step(): Step | undefined {
    if (!this.peek()) return undefined;
    if (this.eat("|")) {
      this.peek();
      let name = this.name();
      while (this.eat(".")) name += `.${this.name()}`;
      return { type: "filter", name, args: this.eat("(") ? this.expressions(")") : [] };
    }
    if (this.eat("??")) return { type: "fallback", operand: this.operand() };
    if (this.eat("?")) {
      const yes = this.operand();
      this.expect(":");
      return { type: "choice", yes, no: this.operand() };
    }
    if (this.nameEnd(this.position) === this.position + 2 && this.eat("as")) {
      this.peek();
      return { type: "remember", name: this.name() };
    }
    return undefined;
  }

  /** A value and the keys that follow it. Keys that are known now become part of a path. */
  operand(leading?: boolean): Expression {
    let operand = this.value(leading);
    let steps: Step[] | undefined;
    for (let dotted = true; ; ) {
      let key: Expression;
      const char = this.atCloser(this.position) ? "" : this.source[this.position];
      if (char === ".") {
        this.position++;
        key = { type: "literal", value: this.name() };
      } else if (char === "[") {
        this.position++;
        key = this.nested("]", () => this.expression());
        dotted = false;
      } else if (char === "(" && dotted && operand.type === "path" && !operand.root) {
        this.position++;
        operand = { type: "call", name: operand.keys.join("."), args: this.expressions(")") };
        continue;
      } else {
        return steps ? { type: "chain", operand, steps } : operand;
      }
      if (!steps && operand.type === "path" && key.type === "literal" && key.value !== null) {
        (operand.keys as Key[]).push(typeof key.value === "boolean" ? `${key.value}` : key.value);
      } else {
        steps ??= [];
        steps.push({ type: "key", key });
      }
    }
  }

  value(leading?: boolean): Expression {
    const char = this.peek();
    if (char === '"' || char === "'") return { type: "literal", value: this.string() };
    if (!startsName(char)) {
      if (this.eat("(")) return this.nested(")", () => this.expression());
      const number = char ? this.number() : undefined;
      if (number) {
        if (leading && /^\d+$/.test(number)) return { type: "path", keys: [number] };
        const size = Number(number.replace(/^[+-]/, ""));
        return { type: "literal", value: char === "-" ? -size : size };
      }
    } else if (char === "[") {
      this.position++;
      return { type: "array", items: this.expressions("]") };
    } else if (char === "{") {
      this.position++;
      return { type: "object", entries: this.list("}", () => this.entry()) };
    }
    const name = this.name();
    if (isKeyword(name)) return { type: "literal", value: JSON.parse(name) };
    return name === "$" ? { type: "path", keys: [], root: true } : { type: "path", keys: [name] };
  }

  entry(): [string, Expression] {
    const char = this.peek();
    const key = char === '"' || char === "'" ? this.string() : this.name();
    this.expect(":");
    return [key, this.expression()];
  }

  expressions(end: string): Expression[] {
    return this.list(end, () => this.expression());
  }

  list<Item>(end: string, item: () => Item): Item[] {
    return this.nested(end, () => {
      const items: Item[] = [];
      while (this.peek() !== end) {
        items.push(item());
        if (!this.eat(",")) break;
      }
      return items;
    });
  }

  nested<Inner>(end: string, inner: () => Inner): Inner {
    if (++this.depth > this.maxDepth) this.fail(`Nested over ${this.maxDepth} deep`, "limit");
    const result = inner();
    this.expect(end);
    this.depth--;
    return result;
  }
}
