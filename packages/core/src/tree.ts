/** One placeholder in a source. Every syntax yields these, as plain data. */
export interface Token {
  /** The placeholder as written, delimiters included. */
  readonly raw: string;
  readonly start: number;
  readonly end: number;
  readonly expression: Expression;
}

/** A property name or an index. */
export type Key = string | number;

/** What a token computes. */
export type Expression =
  | { readonly type: "literal"; readonly value: string | number | boolean | null }
  // The first key is a remembered name or data; with `root` (written `$`) it is always data.
  | { readonly type: "path"; readonly keys: readonly Key[]; readonly root?: boolean }
  // A missing argument makes a call missing. A `lenient` one is made anyway, with `undefined`.
  | {
      readonly type: "call";
      readonly name: string;
      readonly args: readonly Expression[];
      readonly lenient?: boolean;
    }
  | { readonly type: "array"; readonly items: readonly Expression[] }
  | { readonly type: "object"; readonly entries: readonly (readonly [string, Expression])[] }
  // Text with tokens of its own, such as the default in `${DB:-pg-${STAGE}}`.
  | { readonly type: "text"; readonly parts: readonly (string | Token)[] }
  | { readonly type: "chain"; readonly operand: Expression; readonly steps: readonly Step[] };

/** One link of a chain: it takes the value so far and gives the next. */
export type Step =
  | { readonly type: "key"; readonly key: Expression }
  | { readonly type: "filter"; readonly name: string; readonly args: readonly Expression[] }
  | { readonly type: "fallback"; readonly operand: Expression }
  | { readonly type: "choice"; readonly yes: Expression; readonly no: Expression }
  | { readonly type: "remember"; readonly name: string };
