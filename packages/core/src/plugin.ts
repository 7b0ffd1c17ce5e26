import type { Engine } from "./engine.js";
import type { Context } from "./scope.js";

/** Makes a value: `{{ name(args) }}`. It may return a promise, or `undefined` for missing. */
export type Transformer = (args: readonly unknown[], context: Context) => unknown;

/** Changes a value, which is never `null` or missing: `{{ value | name(args) }}`. */
export type Filter = (value: unknown, args: readonly unknown[], context: Context) => unknown;

/** A named, inert set of transformers and filters. */
export interface Plugin {
  readonly name: string;
  readonly transformers?: Readonly<Record<string, Transformer>>;
  readonly filters?: Readonly<Record<string, Filter>>;
  /** Says that its transformers may remember names, which checks then do not ask of the data. */
  readonly remembers?: true;
  /**
   * Its transformers and filters that keep state within a render; `remembers` implies all. In an
   * async render no later token starts while one that uses them is waiting.
   */
  readonly ordered?: readonly string[];
  /** Runs once for each engine built with the plugin, to compile or validate against it. */
  setup?(engine: Engine): void;
}

/** Plugins, in arrays that may nest. */
export type Plugins = readonly (Plugin | Plugins)[];

/** Gives a plugin's functions their parameter types. */
export function definePlugin(plugin: Plugin & { remembers: true }): Plugin & { remembers: true };
export function definePlugin(plugin: Plugin): Plugin;
export function definePlugin(plugin: Plugin): Plugin {
  return plugin;
}
