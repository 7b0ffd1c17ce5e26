import type { Operation } from "../model/operator.js";
import type { ParseOptions } from "../model/syntax.js";
import type { Expression, Key, Step } from "../model/tree.js";
import { SIZE } from "./memory.js";
import { isAsciiName, Reader } from "./reader.js";

const DOT = 46;
/** Of filters and `??`, among the operators' precedences. */
const FILTER_PRECEDENCE = 50;
const LONGEST_SIGN = 3;
const STARTS_OPERAND = /[\p{L}\p{N}_$@"'([{-]/uy;

/** False for digits, signs and `$`, which all sort before the letters. */
const startsName = (text: string): boolean => text >= "A";
const isKeyword = (name: string): boolean => name === "true" || name === "false" || name === "null";

type Found = readonly [name: string, operation: Operation];

/** Parses an expression: an operand, then steps. On a failure the result means nothing. */
export class Parser extends Reader {
  /** Levels of brackets and of operators. */
  nesting = 0;
  readonly hasBlocks: boolean;
  readonly hasOperators: boolean;

  constructor(
    source: string,
    readonly options: Pick<ParseOptions, "depth" | "vocabulary" | "count">,
  ) {
    super(source);
    this.hasBlocks = !!options.vocabulary?.blocks.size;
    this.hasOperators = !!options.vocabulary?.operators.size;
  }

  /** Goes to just after an opener. */
  begin(position: number, closer: string): void {
    this.position = position;
    this.closer = closer;
    this.failure = undefined;
  }

  /** All that a token holds before its closer. */
  content(): Expression {
    // Other engines trim with `{{- a }}`, which must not become a negation.
    const isDash =
      this.hasOperators && /^-\s/.test(this.source.slice(this.position, this.position + 2));
    const first = this.peek();
    if (first && (isDash || "#/:!>".includes(first))) {
      this.fail(`A token may not start with "${first}"`);
    }
    return this.expression(true);
  }

  /** Reads the closer. */
  end(): void {
    const { closer } = this;
    if (this.peek() || (closer && !this.atCloser(this.position))) {
      this.expected(closer ? `"${closer}"` : "the end");
    }
    this.position += closer.length;
  }

  /** Reads in one loop the token that is by far the most common: ASCII names, dots and the closer. */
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
    this.options.count?.(keys.length > 1 ? SIZE.operand + keys.length * SIZE.key : 1);
    return { type: "path", keys };
  }

  /** Takes the steps from the precedence `floor` up. In a choice's branch, only operators. */
  expression(leading?: boolean, floor = 0, isBranch = false): Expression {
    const operand = this.prefixed() ?? this.operand(leading);
    const steps: Step[] = [];
    while (this.peek()) {
      const last = steps.at(-1);
      const step = this.infix(floor, last) ?? (isBranch ? undefined : this.step(floor, last));
      if (!step) break;
      this.options.count?.(SIZE.step);
      steps.push(step);
    }
    return steps.length ? { type: "chain", operand, steps } : operand;
  }

  step(floor: number, last: Step | undefined): Step | undefined {
    if (floor > FILTER_PRECEDENCE) return undefined;
    if (this.eat("|")) {
      this.peek();
      let name = this.name();
      while (this.eat(".")) name += `.${this.name()}`;
      return { type: "filter", name, args: this.eat("(") ? this.expressions(")") : [] };
    }
    if (this.eat("??")) {
      return { type: "fallback", operand: this.expression(false, FILTER_PRECEDENCE + 1) };
    }
    if (floor > 0) return undefined;
    if (this.eat("?")) {
      const yes = this.expression(false, 0, true);
      if (this.peek() === "|") this.fail("Put a branch that has a filter in parentheses");
      this.expect(":");
      const no = this.expression(false, 0, true);
      // Read from left to right, `a ? x : b ? y : z` would not mean what its author does.
      if (last?.type === "choice") this.fail("Put the second choice in parentheses");
      return { type: "choice", yes, no };
    }
    if (this.nextName() === "as" && this.eat("as")) {
      this.peek();
      return { type: "remember", name: this.name() };
    }
    return undefined;
  }

  infix(floor: number, last: Step | undefined): Step | undefined {
    const found = this.operator("infix");
    if (!found || found[1].precedence < floor) return undefined;
    const [name, { precedence, alone }] = found;
    const before = last?.type === "operator" ? this.operation(last.name, "infix") : undefined;
    if (alone && before?.precedence === precedence) {
      this.fail("Compare two values at a time, or use parentheses");
    }
    this.position += name.length;
    return { type: "operator", name, operand: this.rightOf(precedence + 1) };
  }

  prefixed(): Expression | undefined {
    const found = this.operator("prefix");
    if (!found || !this.isPrefix(found[0])) return undefined;
    const [name, { precedence }] = found;
    this.position += name.length;
    const operand = this.rightOf(precedence);
    return { type: "chain", operand, steps: [{ type: "operator", name }] };
  }

  /** False where a sign begins a number, or a word is the name of data or of a transformer. */
  isPrefix(name: string): boolean {
    const { position, source } = this;
    const next = source.charAt(position + name.length);
    let isPrefix: boolean;
    if (this.nameEnd(position) === position) {
      isPrefix = !this.number();
    } else if (next === "(") {
      isPrefix = !this.options.vocabulary?.transformers.has(name);
    } else {
      this.position += name.length;
      const isOperand = !!this.peek() && this.nextName() !== "as";
      STARTS_OPERAND.lastIndex = this.position;
      isPrefix = isOperand && next !== "[" && STARTS_OPERAND.test(source);
    }
    this.position = position;
    return isPrefix;
  }

  /** The operator that comes next, if any, without reading past it. */
  operator(form: "infix" | "prefix"): Found | undefined {
    if (!this.hasOperators || !this.peek()) return undefined;
    const word = this.nextName();
    let name = word || this.source.slice(this.position, this.position + LONGEST_SIGN);
    for (; name; name = word ? "" : name.slice(0, -1)) {
      const operation = this.operation(name, form);
      if (operation) return [name, operation];
    }
    return undefined;
  }

  operation(name: string, form: "infix" | "prefix"): Operation | undefined {
    return this.options.vocabulary?.operators.get(name)?.value[form];
  }

  rightOf(floor: number): Expression {
    return this.deeper(() => this.expression(false, floor));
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
        this.options.count?.(SIZE.key);
        (operand.keys as Key[]).push(typeof key.value === "boolean" ? `${key.value}` : key.value);
      } else {
        this.options.count?.(SIZE.step);
        steps ??= [];
        steps.push({ type: "key", key });
      }
    }
  }

  value(leading?: boolean): Expression {
    this.options.count?.(SIZE.operand);
    const char = this.peek();
    if (char === '"' || char === "'") return { type: "literal", value: this.string() };
    if (!startsName(char)) {
      if (this.eat("(")) return this.nested(")", () => this.expression());
      if (this.hasBlocks && this.eat("@")) return { type: "path", keys: [`@${this.name()}`] };
      const number = char ? this.number() : undefined;
      if (number) {
        if (leading && /^\d+$/.test(number) && !this.isBeforeInfix()) {
          return { type: "path", keys: [number] };
        }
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

  isBeforeInfix(): boolean {
    const { position } = this;
    const found = this.operator("infix");
    this.position = position;
    return !!found;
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

  /** Parses up to a closing bracket. */
  nested<Inner>(end: string, inner: () => Inner): Inner {
    this.options.count?.(SIZE.brackets);
    this.depth++;
    const result = this.deeper(inner);
    this.expect(end);
    this.depth--;
    return result;
  }

  deeper<Inner>(inner: () => Inner): Inner {
    const { depth } = this.options;
    if (++this.nesting > depth) this.fail(`Nested over ${depth} deep`, { code: "limit" });
    const result = inner();
    this.nesting--;
    return result;
  }
}

/**
 * Parses `text` as one native expression, for a syntax that finds its own tokens. A problem is
 * reported at `place`, and gives `undefined`.
 */
export function parseExpression(
  text: string,
  place: { readonly start: number; readonly end: number },
  options: ParseOptions,
): Expression | undefined {
  const parser = new Parser(text, options);
  const expression = parser.content();
  parser.end();
  if (!parser.failure) return expression;
  const { reason, code } = parser.failure;
  options.report({ reason, code, start: place.start, end: place.end });
  return undefined;
}
