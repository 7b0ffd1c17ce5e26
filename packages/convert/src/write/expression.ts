// Native expressions as text, with no more parentheses than a reader needs.
import { InfillError } from "@infill/core";

export type Constant = string | number | boolean | null;

/** What is known of a value without seeing the data. */
export interface Facts {
  readonly kind?: "boolean" | "number" | "text" | "list" | undefined;
  /** It is neither missing nor `null`. */
  readonly isPresent?: boolean | undefined;
}

export interface Expr extends Facts {
  readonly code: string;
  readonly level: number;
  readonly constant?: Constant | undefined;
  /** Its opposite, where that has a better spelling than `not`. */
  readonly opposite?: () => Expr;
}

/** How tightly an expression holds together. `??` is put lower than it is, to get parentheses. */
const LEVEL = {
  choice: 0,
  or: 1,
  and: 2,
  not: 3,
  comparison: 4,
  fallback: 5,
  filter: 6,
  sum: 7,
  product: 8,
  atom: 9,
};
const NAME = /^[\p{L}_$][\p{L}\p{N}_$]*(?:-[\p{L}\p{N}_$]+)*$/u;
const RESERVED = new Set(["true", "false", "null", "not", "else", "as", "$"]);
/** Some translations repeat their operand, so a chain of them doubles at every step. */
const MAX_LENGTH = 100_000;
const BOOLEAN: Facts = { kind: "boolean", isPresent: true };

function make(code: string, level: number, { kind, isPresent }: Facts = {}): Expr {
  if (code.length > MAX_LENGTH)
    throw new InfillError("limit", "An expression is too long to convert");
  return { code, level, kind, isPresent };
}

function atLeast(level: number, value: Expr): string {
  return value.level < level ? `(${value.code})` : value.code;
}

function commas(items: readonly Expr[]): string {
  return items.map((item) => item.code).join(", ");
}

export function isName(text: string): boolean {
  return NAME.test(text) && !RESERVED.has(text);
}

/** The nearest thing to `text` that can be a name. */
export function toName(text: string): string {
  if (isName(text)) return text;
  const plain = text.replace(/[^\p{L}\p{N}_]/gu, "_");
  return isName(plain) ? plain : `_${plain}`;
}

/** A name, `$` or an `@name`, as it is. */
export function named(name: string, facts?: Facts): Expr {
  return make(name, LEVEL.atom, facts);
}

export function literal(constant: Constant): Expr {
  const kinds = { string: "text", number: "number", boolean: "boolean" } as const;
  const kind = kinds[typeof constant as keyof typeof kinds];
  const isQuoting =
    typeof constant === "string" && /"/.test(constant) && !/['\\\n\r]/.test(constant);
  const code = isQuoting ? `'${constant}'` : JSON.stringify(constant);
  return { ...make(code, LEVEL.atom, { kind, isPresent: constant !== null }), constant };
}

export const NULL = literal(null);

/** A key of the data. */
export function datum(key: string): Expr {
  return isName(key) ? named(key) : member(named("$"), key);
}

export function member(owner: Expr, key: string | number | Expr): Expr {
  const index = typeof key === "object" ? key : literal(key);
  const isPlain = typeof index.constant === "string" && NAME.test(index.constant);
  const base = typeof owner.constant === "number" ? `(${owner.code})` : atLeast(LEVEL.atom, owner);
  return named(base + (isPlain ? `.${index.constant}` : `[${index.code}]`));
}

export function list(items: readonly Expr[]): Expr {
  return named(`[${commas(items)}]`, {
    kind: "list",
    isPresent: items.every((it) => it.isPresent),
  });
}

export function object(entries: readonly (readonly [string, Expr])[]): Expr {
  const pairs = entries.map(
    ([key, { code }]) => `${NAME.test(key) ? key : literal(key).code}: ${code}`,
  );
  return named(pairs.length ? `{ ${pairs.join(", ")} }` : "{}", { isPresent: true });
}

export function call(name: string, args: readonly Expr[], facts?: Facts): Expr {
  return named(`${name}(${commas(args)})`, facts);
}

/** A filter that gives a `kind` is taken to give one for every input that is present. */
export function pipe(
  input: Expr,
  name: string,
  args: readonly Expr[] = [],
  kind?: Facts["kind"],
): Expr {
  const code = `${atLeast(LEVEL.filter, input)} | ${name}${args.length ? `(${commas(args)})` : ""}`;
  return make(code, LEVEL.filter, { kind, isPresent: kind && input.isPresent });
}

export function orElse(value: Expr, fallback: Expr): Expr {
  if (value.isPresent) return value;
  if (value.constant === null) return fallback;
  const kind = value.kind === fallback.kind ? value.kind : undefined;
  const code = `${atLeast(LEVEL.fallback, value)} ?? ${atLeast(LEVEL.atom, fallback)}`;
  return make(code, LEVEL.fallback, { kind, isPresent: fallback.isPresent });
}

export function choice(test: Expr, yes: Expr, no: Expr): Expr {
  const code = `${atLeast(LEVEL.or, test)} ? ${atLeast(LEVEL.sum, yes)} : ${atLeast(LEVEL.sum, no)}`;
  const kind = yes.kind === no.kind ? yes.kind : undefined;
  return make(code, LEVEL.choice, { kind, isPresent: yes.isPresent && no.isPresent });
}

export function arithmetic(left: Expr, sign: string, right: Expr): Expr {
  const level = sign === "+" || sign === "-" ? LEVEL.sum : LEVEL.product;
  const code = `${atLeast(level, left)} ${sign} ${atLeast(level + 1, right)}`;
  return make(code, level, { kind: "number", isPresent: left.isPresent && right.isPresent });
}

export function compare(left: Expr, sign: string, right: Expr): Expr {
  const code = `${atLeast(LEVEL.filter, left)} ${sign} ${atLeast(LEVEL.filter, right)}`;
  const test = make(code, LEVEL.comparison, BOOLEAN);
  if (sign !== "==" && sign !== "!=") return test;
  return { ...test, opposite: () => compare(left, sign === "==" ? "!=" : "==", right) };
}

export function connect(left: Expr, word: "and" | "or", right: Expr): Expr {
  // An `and` inside an `or` needs no parentheses, but a reader does.
  const side = (it: Expr): string => (it.level === LEVEL[word] ? it.code : atLeast(LEVEL.not, it));
  return make(`${side(left)} ${word} ${side(right)}`, LEVEL[word], BOOLEAN);
}

export function not(test: Expr): Expr {
  if (test.opposite) return test.opposite();
  const negation = make(`not ${atLeast(LEVEL.atom, test)}`, LEVEL.not, BOOLEAN);
  return test.kind === "boolean" && test.isPresent
    ? { ...negation, opposite: () => test }
    : negation;
}

/** The code for the start of a token or a tag, where a bare whole number would be a key. */
export function leading({ code }: Expr): string {
  return code.replace(/^\d+(?=$| [|?])/, "($&)");
}

/** What follows `>` or `#layout`. */
export function templateCall(name: string, args: readonly (readonly [string, Expr])[]): string {
  const label = /^\w[\w./-]*$/.test(name) ? name : literal(name).code;
  return args.length ? `${label} ${object(args).code} ` : label;
}
