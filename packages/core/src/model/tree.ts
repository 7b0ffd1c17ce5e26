import type { Place } from "./error.js";
import type { Context } from "./scope.js";

/** A template as it was read. All between its tokens is literal text. */
export interface Tree {
  readonly source: string;
  readonly name: string | undefined;
  readonly tokens: readonly Token[];
  /** Every template that the outermost one includes, directly or not, by its `label`. */
  readonly includes: ReadonlyMap<string, Tree>;
  /** For an included template, the shortest way to it, innermost first. */
  readonly way?: readonly Place[] | undefined;
}

/** Offsets in a source. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** One placeholder in a source, or one block. Every syntax yields these, as plain data. */
export interface Token {
  /** The placeholder as written, delimiters included. */
  readonly raw: string;
  readonly start: number;
  readonly end: number;
  readonly expression: Expression;
  /** Where errors point, if the token also spans a body or white space that it trims. */
  readonly tag?: Span | undefined;
  /** Set by a plugin's `rewrite`. It replaces the engine's escape, also for `raw` and markup. */
  readonly escape?: ((text: string, value: unknown, context: Context) => string) | undefined;
}

/** One tag of a block, and the body that follows it. */
export interface Branch {
  /** The block's name for its first branch; after that, such as `else`. */
  readonly name: string;
  readonly tag: Span;
  /** The name that the tag gives literally, as `total` in `#set total = 0`. */
  readonly label?: string | undefined;
  readonly args: readonly Expression[];
  /** The name after `as`. */
  readonly alias?: string | undefined;
  /** Where the body stands, without the white space that its tags trim. */
  readonly body: Span;
  readonly parts: readonly (string | Token)[];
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
  | { readonly type: "chain"; readonly operand: Expression; readonly steps: readonly Step[] }
  // Only ever a token's whole expression. `indent` is that of a tag that stands alone on its line.
  | {
      readonly type: "block";
      readonly name: string;
      readonly branches: readonly [Branch, ...Branch[]];
      readonly indent?: string | undefined;
      readonly closer?: Span | undefined;
    };

/** One link of a chain: it takes the value so far and gives the next. */
export type Step =
  | { readonly type: "key"; readonly key: Expression }
  | { readonly type: "filter"; readonly name: string; readonly args: readonly Expression[] }
  | { readonly type: "fallback"; readonly operand: Expression }
  | { readonly type: "choice"; readonly yes: Expression; readonly no: Expression }
  | { readonly type: "remember"; readonly name: string }
  // The value so far is its left side. Without an `operand` it is a prefix, as in `not a`.
  | { readonly type: "operator"; readonly name: string; readonly operand?: Expression };
