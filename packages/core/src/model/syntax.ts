import type { Plugin, Vocabulary } from "./plugin.js";
import type { Span, Token } from "./tree.js";

/** A stretch of source that looks like a token and is not one. */
export interface SyntaxProblem {
  readonly reason: string;
  readonly start: number;
  readonly end: number;
  /** `limit` for nesting beyond `ParseOptions.depth`. The default is `syntax`. */
  readonly code?: "syntax" | "limit";
  /** What the author may have meant to write. */
  readonly suggestion?: string | undefined;
  /** Other places that the problem is about, each with a note such as "opened at". */
  readonly related?: readonly (Span & { readonly note: string })[] | undefined;
}

/** What the engine hands to a syntax along with the source. */
export interface ParseOptions {
  /** The deepest nesting that the syntax may accept. */
  readonly depth: number;
  /** Takes a problem. If it returns, that stretch is ordinary text and parsing goes on. */
  report(problem: SyntaxProblem): void;
  /**
   * Call it as you go with the size of what you make: 1 for a token that is one name, and more for
   * more. It throws a `limit` error before a template grows too large for the memory.
   */
  count?(size: number): void;
  /** True if `report` will ignore all but `limit` problems, so others need not be described. */
  readonly lenient?: boolean | undefined;
  /**
   * Present when more source may follow, as in a stream. Call it once with the offset from which
   * more source could change your reading, and return only the tokens before that offset.
   */
  hold?(offset: number): void;
  /** True if the source goes on from a line that already holds more than spaces. */
  readonly midLine?: boolean | undefined;
  /** The engine's, which tells what blocks and operators there are. */
  readonly vocabulary?: Vocabulary | undefined;
}

/** A dialect. What it defines, as a plugin would, is visible to its templates alone. */
export interface Syntax extends Omit<Plugin, "setup"> {
  /** Finds the tokens, in order and without overlap. All between them is literal text. */
  parse(source: string, options: ParseOptions): readonly Token[];
}

/** An opener and a closer, such as `["<%", "%>"]`. */
export type Delimiters = readonly [open: string, close: string];

/** A syntax that defines all that `syntax` does, and reads with `parse`. */
export function withParse(syntax: Syntax, parse: Syntax["parse"]): Syntax {
  // Named one by one, since a syntax may be an instance with getters.
  const { name, transformers, filters, blocks, operators, describes, remembers, ordered } = syntax;
  return { name, transformers, filters, blocks, operators, describes, remembers, ordered, parse };
}
