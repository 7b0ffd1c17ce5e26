import type { Description } from "./description.js";
import type { Markup } from "./markup.js";
import type { RenderOptions } from "./options.js";
import type { Context } from "./scope.js";
import type { Branch } from "./tree.js";

/** What one tag of a block takes, and what it does with the body that follows it. */
export interface Clause extends Description {
  /**
   * What follows the tag's name, if anything: a `value`; `values` with commas; a `name`; an
   * `assignment`, `name = value`; a `template`'s name and maybe `{ a: 1 }`; or a `comment`.
   */
  readonly takes?: "value" | "values" | "name" | "assignment" | "template" | "comment";
  /** Says that its values may be missing. */
  readonly optional?: true;
  /**
   * When its body is filled, if no branch before it was. Tools rely on this to the letter.
   * `if-equal` compares its values with the opener's. `if-yes` and `for-each` take `as name`.
   * The default is `maybe`: only the block can tell.
   */
  readonly runs?: "always" | "if-yes" | "for-each" | "if-equal" | "otherwise" | "maybe" | "never";
  /** The names that it gives to its body or, if it takes a template, to that. */
  readonly binds?: Readonly<Record<string, BoundName>>;
}

/** A name that a block binds, such as `@index`. */
export interface BoundName extends Description {
  /** In a loop, its value for an item. */
  of?(index: number, items: Items): unknown;
}

/** What a loop goes through. Only an object and a `Map` have `keys`. */
export interface Items {
  readonly values: readonly unknown[];
  readonly keys?: readonly unknown[] | undefined;
}

/** `{{#name}}…{{:branch}}…{{/name}}`. It is the clause of its own opener. */
export interface Block extends Clause {
  /** The tags that may follow the opener. A name may be two words, as `else if` is. */
  readonly branches?: Readonly<Record<string, Clause>>;
  /** With `text` its body is not parsed. With `none` it is one tag, without a closer. */
  readonly body?: "text" | "none";
  /** Says that it sets the name that it takes, and writes nothing. */
  readonly sets?: true;
  /**
   * Says that `render` does nothing but what its clauses say, so that a compiler may go by them alone:
   * it fills the first branch that `runs`, sets its value or else its body, or includes its template
   * with its body under the names that it `binds`.
   */
  readonly isDeclarative?: true;
  /** Where the templates that it takes come from. */
  readonly templates?: Templates | undefined;
  /** Writes its output through `block`. If a method gives a promise, wait for it and give one. */
  render(branches: readonly [Branch, ...Branch[]], block: BlockContext): unknown;
}

/** Sources by name. A `Map` is one. */
export interface Templates {
  /** A source, maybe with the name that its errors should have. */
  get(name: string): string | { readonly source: string; readonly name: string } | undefined;
  /** The names that there are, for hints. */
  keys?(): Iterable<string>;
}

/** What a block is given. A method gives a promise only in an async render that has to wait. */
export interface BlockContext {
  readonly scope: Context;
  readonly options: RenderOptions | undefined;
  /** The value of one of a branch's arguments, or `undefined` if it is missing. */
  value(branch: Branch, index?: number): unknown;
  /** Goes on with a branch's value. A missing one is left to the engine's `missing` option. */
  require(branch: Branch, next: (value: unknown) => unknown): unknown;
  /** Writes a branch's body, which also knows `names`. */
  fill(branch: Branch, names?: Readonly<Record<string, unknown>>): unknown;
  /** Writes a branch's body for each item, with its alias and the names that it binds. */
  repeat(branch: Branch, items: Items): unknown;
  /** Fills a branch's body, and gives it instead of writing it. */
  capture(branch: Branch): Markup | Promise<Markup>;
  /** Writes the template that a branch takes, with its arguments and `names`. */
  include(branch: Branch, names?: Readonly<Record<string, unknown>>): unknown;
  /** Writes a value as a token would: escaped unless it is markup, and as it is among parts. */
  write(value: unknown): void;
  /** Changes a name if it is known further out, else makes one that outlives the block. */
  set(name: string, value: unknown): void;
}

/** The clause that a branch of a block was read by. */
export function clauseOf(block: Block, branch: Branch, index: number): Clause {
  return (index ? block.branches?.[branch.name] : block) ?? {};
}
