import type { Scope } from "./scope.js";

/**
 * What a transformer, filter, block or operator says of itself. Argument errors, the checker,
 * completion and the reference all come from this. What it leaves out goes unchecked.
 */
export interface Description {
  /** One sentence for those who write templates. */
  readonly summary?: string;
  /** A template that shows it. */
  readonly example?: string;
  /** What a filter takes before the bar, an operator on its left, or a tag after its name. */
  readonly input?: readonly ValueKind[];
  /** What the items of that must be, or their values at an argument that `isPath`. */
  readonly items?: readonly ValueKind[];
  /** An operator's right side is its one argument. */
  readonly args?: readonly Parameter[];
  readonly gives?: Result;
  /** The logic that it stands for, so that a check can tell what a condition proves. */
  readonly means?: Meaning;
  /** For a filter that only moves white space: markup that goes in comes out as markup. */
  readonly keepsMarkup?: true;
  /** For a block: a branch without which it fails for some values. */
  readonly needs?: string;
}

/**
 * `text` is whatever prints well: a string, a number, a boolean or a date. `string` is only a string.
 * A `number`, an `integer` and a `date` may also come as text that reads as one.
 */
export type ValueKind =
  | "any"
  | "text"
  | "string"
  | "number"
  | "integer"
  | "boolean"
  | "date"
  | "list"
  | "object"
  | "null";

/** One argument, or one key of an object of options. */
export interface Parameter {
  readonly name: string;
  /** What it is, as it reads after "Expected": `a length`. */
  readonly summary?: string;
  readonly takes: readonly ValueKind[];
  readonly optional?: true;
  /** It stands for all the remaining arguments. */
  readonly rest?: true;
  readonly min?: number;
  readonly max?: number;
  readonly oneOf?: readonly (string | number | boolean)[];
  /** If it is an object, the keys that it may have. */
  readonly options?: readonly Parameter[];
  /** It is a path into each of the input's items, as in `map("title")`. */
  readonly isPath?: true;
  /**
   * Throws on a value that the function would refuse, such as a bad pattern. Only a check calls it,
   * with a literal. `args` holds all the arguments, with `undefined` for one that is no literal.
   */
  check?(value: unknown, scope: Scope, args: readonly unknown[]): void;
}

/** What comes out. */
export type Result =
  | Exclude<ValueKind, "text">
  | "missing"
  // The same type as the input.
  | "input"
  // An item of the input, or one character of it. With `some-item`, missing if there is none.
  | "item"
  | "some-item"
  // An item's value at the argument that `isPath`, which may be missing.
  | "at-path"
  | { readonly argument: number | "each"; readonly item?: true }
  // With `filled`, it has an item if the input has one.
  | { readonly list: Result; readonly filled?: true }
  | { readonly object: Readonly<Record<string, Result>> }
  | { readonly either: readonly Result[] };

/**
 * The first ten are conditions and comparisons. The others:
 * - `length`: how many items or characters its input has.
 * - `filter`: keeps the items that are yes at a path, or equal to a second argument there.
 * - `compact`: keeps the items that are neither missing nor `null`.
 * - `group`: where an item has nothing `at-path`, that is `null` and not missing.
 * - `look-up`: what its first argument has under its input, or else its second argument.
 * - `non-empty`: its input, but missing for blank text and for an empty list.
 * - `keys`: the list of its input's keys.
 * - `key`, `position`: for a name that a loop binds, the item's key, and its index from 0.
 */
export type Meaning =
  | "not"
  | "and"
  | "or"
  | "equal"
  | "unequal"
  | "less"
  | "at-most"
  | "greater"
  | "at-least"
  | "in"
  | "length"
  | "filter"
  | "compact"
  | "group"
  | "look-up"
  | "non-empty"
  | "keys"
  | "key"
  | "position";
