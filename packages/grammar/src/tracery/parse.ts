import type { Expression, ParseOptions, Step, SyntaxProblem, Token } from "@infill/core";

/** In memory, beside a native token that is one name. */
const TOKEN_SIZE = 3;

/** Calls that no symbol can shadow, since `#` ends a tag. */
export const PUSH = "#push";
export const POP = "#pop";
export const DISCARD = "#discard";

type Part = string | Token;

export const literal = (value: string): Expression => ({ type: "literal", value });
export const call = (name: string, ...args: Expression[]): Expression => ({
  type: "call",
  name,
  args,
});

/** Reads Tracery's tags, actions and escapes into the core's tree. */
export class TraceryParser {
  #at = 0;
  #depth = 0;
  #problem: Omit<SyntaxProblem, "start" | "end"> | undefined;

  constructor(
    readonly source: string,
    readonly options: ParseOptions,
    /** The expression that expands a symbol. */
    readonly symbol: (name: string) => Expression,
  ) {}

  tokens(): Token[] {
    const tokens: Token[] = [];
    for (this.#until("#[\\"); this.#at < this.source.length; this.#until("#[\\")) {
      const token = this.#token();
      if (this.#problem)
        this.options.report({ ...this.#problem, start: token.start, end: token.end });
      else tokens.push(token);
      this.#problem = undefined;
    }
    return tokens;
  }

  #token(): Token {
    this.options.count?.(TOKEN_SIZE);
    const start = this.#at;
    const first = this.source[this.#at++];
    const expression =
      first === "#" ? this.#tag(start) : first === "[" ? this.#action() : this.#escape();
    return this.#place(expression, start);
  }

  #escape(): Expression {
    return literal(this.#at < this.source.length ? this.source.charAt(this.#at++) : "");
  }

  /** `#[a:x]symbol.modifier#`: its actions run first, and its pushes are undone after it. */
  #tag(start: number): Expression {
    const actions = this.#actions();
    const name = this.#until(".#[");
    const steps: Step[] = [];
    while (this.#eat(".")) steps.push(this.#modifier());
    const all = [...actions, ...this.#actions()];
    if (!this.#eat("#")) this.#fail('The tag is not closed: write "\\#" for a plain "#"');
    if (!name && (steps.length || !all.length)) this.#fail("The tag has no symbol");

    const operand = name ? this.symbol(name) : literal("");
    const value: Expression = steps.length ? { type: "chain", operand, steps } : operand;
    if (!all.length) return value;
    const undo = all.flatMap(({ expression }) =>
      expression.type === "call" && expression.name === PUSH
        ? call(POP, expression.args[0] as Expression)
        : [],
    );
    return {
      type: "text",
      parts: [...all, ...[value, ...undo].map((node) => this.#place(node, start))],
    };
  }

  #modifier(): Step {
    const name = this.#until("(.#[");
    if (!name) this.#fail("The modifier has no name");
    if (!this.#eat("(")) return { type: "filter", name, args: [] };
    const args = this.#until(")#").split(",").map(literal);
    if (!this.#eat(")")) this.#fail('Expected ")"');
    return { type: "filter", name, args };
  }

  #actions(): Token[] {
    const actions: Token[] = [];
    while (!this.#problem && this.source[this.#at] === "[") actions.push(this.#token());
    return actions;
  }

  /** `[name:one,other]`, `[name:POP]`, or `[#symbol#]`, which is expanded for its own actions. */
  #action(): Expression {
    if (++this.#depth > this.options.depth) {
      this.#fail(`Nested over ${this.options.depth} deep`, "limit");
    }
    const start = this.#at;
    const name = this.#until(":]#[\\");
    let action: Expression;
    if (!this.#eat(":")) {
      this.#at = start;
      action = call(DISCARD, this.#text("]"));
    } else if (this.source.startsWith("POP]", this.#at)) {
      this.#at += "POP".length;
      action = call(POP, literal(name));
    } else {
      const args = [literal(name), this.#text(",]")];
      while (this.#eat(",")) args.push(this.#text(",]"));
      action = { type: "call", name: PUSH, args };
    }
    if (!this.#eat("]")) this.#fail('The action is not closed: write "\\[" for a plain "["');
    this.#depth--;
    return action;
  }

  #text(enders: string): Expression {
    const parts: Part[] = [];
    while (!this.#problem) {
      const plain = this.#until(`#[\\${enders}`);
      if (plain) parts.push(plain);
      if (enders.includes(this.source.charAt(this.#at))) break;
      parts.push(this.#token());
    }
    const [only = ""] = parts;
    if (parts.length > 1) return { type: "text", parts };
    return typeof only === "string" ? literal(only) : only.expression;
  }

  #place(expression: Expression, start: number): Token {
    return { raw: this.source.slice(start, this.#at), start, end: this.#at, expression };
  }

  /** Moves up to the next of some characters, or to the end, and gives the text passed. */
  #until(stops: string): string {
    const start = this.#at;
    while (!stops.includes(this.source.charAt(this.#at))) this.#at++;
    return this.source.slice(start, this.#at);
  }

  #eat(char: string): boolean {
    const isNext = !this.#problem && this.source[this.#at] === char;
    if (isNext) this.#at++;
    return isNext;
  }

  #fail(reason: string, code: SyntaxProblem["code"] = "syntax"): void {
    this.#problem ??= { reason, code };
  }
}
