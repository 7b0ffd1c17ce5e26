import type { Templates } from "./block.js";
import type { Plugins } from "./plugin.js";
import type { Context } from "./scope.js";
import type { Delimiters, Syntax } from "./syntax.js";
import type { Key, Token } from "./tree.js";

/** The greatest `limits.depth`: recursion beyond it could overflow the stack. */
export const MAX_DEPTH = 200;

/** Reads one key of a value that is not `null`. `undefined` means missing. */
export type Lookup = (container: unknown, key: Key, meter?: Meter) => unknown;

/** Where a lookup that has to search pays for it. */
export type Meter = { charge(steps: number): void };

/** Bounds on one render, shared by everything nested in it. */
export interface Limits {
  /** Characters in a template. */
  readonly source: number;
  /** Levels of nesting or recursion. */
  readonly depth: number;
  /** Characters of output. */
  readonly output: number;
  /** Units of work. */
  readonly steps: number;
}

/** The decimal mark of numbers given as text. `unknown` refuses whatever reads two ways. */
export type Decimal = "point" | "comma" | "unknown";

/** The options of an engine once defaults are filled in. */
export interface Settings {
  readonly syntax: Syntax;
  /** What a token without a value gives. */
  readonly missing: "error" | "keep" | "empty" | ((token: Token, context: Context) => unknown);
  /** With `keep`, what does not parse is ordinary text. */
  readonly invalid: "error" | "keep";
  /** Applied last to each printed value, unless its final filter is `raw`. */
  readonly escape: ((text: string) => string) | undefined;
  /** Prints a token's value if it is not a string. `context.print` is the default. */
  readonly print: ((value: unknown, context: Context) => string) | undefined;
  readonly lookup: Lookup;
  readonly limits: Limits;
  readonly locale: string;
  readonly timeZone: string;
  readonly decimal: Decimal | undefined;
}

/** Options of `createEngine` and `engine.extend`. */
export interface EngineOptions extends Partial<Omit<Settings, "limits">> {
  readonly plugins?: Plugins;
  /** A pair or a list of pairs around the native language. Not together with `syntax`. */
  readonly delimiters?: Delimiters | readonly Delimiters[] | readonly string[];
  readonly limits?: Partial<Limits>;
}

/** Options of `compile`. */
export interface CompileOptions {
  /** Names the template in errors. */
  readonly name?: string | undefined;
  /** Reads this template with another syntax than the engine's. */
  readonly syntax?: Syntax | undefined;
  /** Sets this template's random draws apart from those of equal tokens in the same render. */
  readonly salt?: string | undefined;
  /** Where its includes are looked for, before the plugin's own templates. */
  readonly templates?: Templates | undefined;
}

/** Options of `engine.check`. */
export interface CheckOptions extends Omit<CompileOptions, "salt"> {
  /** Sample data. Without it, missing values are not looked for. */
  readonly data?: unknown;
  /** Names remembered before this template is filled, each maybe with its value. */
  readonly remembered?: Iterable<string | readonly [name: string, value: unknown]> | undefined;
}

/** Wraps a stretch of rich text. `parts` holds the same content, elements included. */
export type TagWrapper = (text: string, parts: readonly unknown[]) => unknown;

/** Options of one render. */
export interface RenderOptions {
  /** Makes every random draw repeatable. `7` and `"7"` are the same seed. */
  readonly seed?: number | string | undefined;
  /** A `Date`, epoch milliseconds, or ISO 8601 text, which without an offset is in `timeZone`. */
  readonly now?: Date | number | string | undefined;
  readonly locale?: string | undefined;
  readonly timeZone?: string | undefined;
  readonly signal?: AbortSignal | undefined;
  /**
   * Marks values of the host, such as React elements, which a template may pass on but neither
   * read nor print. With it, `parts` gives only these and text.
   */
  readonly opaque?: ((value: object) => boolean) | undefined;
  /** The host's wrappers for rich text, by name. What they give is not escaped. */
  readonly tags?: Readonly<Record<string, TagWrapper>> | undefined;
}
