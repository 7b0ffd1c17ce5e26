import type { Definition } from "./define.js";
import type { Engine } from "./engine.js";
import { type Lookup, ownProperties } from "./lookup.js";
import type { Plugins } from "./plugin.js";
import type { Context } from "./scope.js";
import type { Delimiters, Syntax } from "./syntax.js";
import type { Token } from "./tree.js";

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
}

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
}

/** All that compiling and filling need to know of an engine. */
export interface Config extends Settings {
  /** Absent under the bare `render`, which runs no plugin. */
  engine: Engine | undefined;
  readonly transformers: ReadonlyMap<string, Definition>;
  readonly filters: ReadonlyMap<string, Definition>;
}

export function defaultConfig(syntax: Syntax): Config {
  return {
    engine: undefined,
    syntax,
    missing: "error",
    invalid: "error",
    escape: undefined,
    print: undefined,
    lookup: ownProperties,
    limits: { source: 2 ** 24, depth: 64, output: 2 ** 26, steps: 1e7 },
    locale: "en",
    timeZone: "UTC",
    decimal: undefined,
    transformers: new Map(),
    filters: new Map([["raw", { owner: { name: "core" }, run: (value: unknown) => value }]]),
  };
}
