import type { Block } from "./block.js";
import type { Description } from "./description.js";
import type { Engine } from "./engine.js";
import type { ErrorCode } from "./error.js";
import type { Operator } from "./operator.js";
import type { Context } from "./scope.js";
import type { SyntaxProblem } from "./syntax.js";
import type { Tree } from "./tree.js";

/** Makes a value: `{{ name(args) }}`. It may return a promise, or `undefined` for missing. */
export type Transformer = (args: readonly unknown[], context: Context) => unknown;

/** Changes a value, which is never `null` or missing: `{{ value | name(args) }}`. */
export type Filter = (value: unknown, args: readonly unknown[], context: Context) => unknown;

/** A named, inert set of additions to the language. */
export interface Plugin {
  readonly name: string;
  readonly transformers?: Readonly<Record<string, Transformer>>;
  readonly filters?: Readonly<Record<string, Filter>>;
  readonly blocks?: Readonly<Record<string, Block>>;
  readonly operators?: Readonly<Record<string, Operator>>;
  /** What its transformers and filters say of themselves. */
  readonly describes?: {
    readonly transformers?: Readonly<Record<string, Description>>;
    readonly filters?: Readonly<Record<string, Description>>;
  };
  /** Its names that give way if another plugin has them too, so that adding one breaks nobody. */
  readonly yields?: readonly string[];
  /** Says that its transformers may remember names, which checks then do not ask of the data. */
  readonly remembers?: true;
  /**
   * Its transformers and filters that keep state within a render; `remembers` implies all. In an
   * async render no later token starts while one that uses them is waiting.
   */
  readonly ordered?: readonly string[];
  /** Runs once for each engine built with the plugin, to compile or validate against it. */
  setup?(engine: Engine): void;
  /** Sees each template when it is compiled or checked, and may give a tree to use instead. */
  rewrite?(tree: Tree, context: RewriteContext): Tree | undefined;
  /** Knows a better hint for a mistake. `text` is the name, or else the token as written. */
  advise?(code: ErrorCode, text: string, engine: Engine): Advice | undefined;
}

/** What a plugin's `rewrite` is given. */
export interface RewriteContext {
  readonly engine: Engine;
  /** Takes a problem in the tree or in an included one. In a check it returns; else it throws. */
  report(problem: SyntaxProblem, tree: Tree): void;
}

/** A hint: words to add to an error's reason, and what may have been meant. */
export interface Advice {
  readonly reason?: string | undefined;
  readonly suggestion?: string | undefined;
}

/** Something that a plugin or a syntax defines, and whose it is. */
export interface Definition<Value> {
  readonly name: string;
  readonly owner: Plugin;
  readonly value: Value;
}

/** All that an engine's plugins define, by name. */
export interface Vocabulary {
  readonly transformers: ReadonlyMap<string, Definition<Transformer>>;
  readonly filters: ReadonlyMap<string, Definition<Filter>>;
  readonly blocks: ReadonlyMap<string, Definition<Block>>;
  readonly operators: ReadonlyMap<string, Definition<Operator>>;
}

/** Plugins, in arrays that may nest. */
export type Plugins = readonly (Plugin | Plugins)[];

/** Gives a plugin's functions their parameter types. */
export function definePlugin(plugin: Plugin & { remembers: true }): Plugin & { remembers: true };
export function definePlugin(plugin: Plugin): Plugin;
export function definePlugin(plugin: Plugin): Plugin {
  return plugin;
}
