// What compiling makes of a tree, and rendering runs.
import type { Origin } from "../explain/origin.js";
import type { Block, BoundName } from "../model/block.js";
import type { Definition } from "../model/plugin.js";
import type { Branch, Expression, Token } from "../model/tree.js";
import type { Output } from "./output.js";
import type { RenderScope } from "./scope.js";
import type { Stream } from "./seed.js";

/** A compiled expression. It gives a promise only where an async render has to wait. */
export type Evaluate = (scope: RenderScope) => unknown;

/** What writing gives: a promise if it is not done yet. */
export type Wait = Promise<unknown> | undefined;

/** A compiled template, or the body of a block. */
export interface Body {
  /** The literal text before the first token. */
  readonly head: string;
  readonly slots: readonly Slot[];
}

/** A compiled token, and the literal text after it. It has a `path`, an `evaluate` or a `block`. */
export interface Slot {
  readonly token: Token;
  readonly origin: Origin;
  readonly salt: string;
  readonly after: string;
  /** Most tokens are only a path, which needs no closure. */
  path: (Expression & { type: "path" }) | undefined;
  evaluate: Evaluate | undefined;
  block: CompiledBlock | undefined;
  /** Steps that one evaluation costs at most, apart from plugins and bodies. */
  weight: number;
  /** Whether later tokens have to wait for it. */
  isOrdered: boolean;
  /** These two are derived from the token by the first render that needs them. */
  isRaw: boolean | undefined;
  stream: Stream | undefined;
}

export interface CompiledBlock {
  readonly definition: Definition<Block>;
  readonly branches: ReadonlyMap<Branch, CompiledBranch>;
  readonly effects: Effects;
  /** Whether one of its tags remembers a name, which then has to end with the block. */
  readonly remembersInTag: boolean;
  /** The templates that it may include. They are looked up late, since one may include itself. */
  readonly includes: ReadonlyMap<string, Body>;
  write(slot: Slot, scope: RenderScope, output: Output): Wait;
}

export interface CompiledBranch {
  /** One for each value that its tag takes, or for each argument of an include. */
  readonly args: readonly Slot[];
  readonly argNames: readonly string[];
  readonly body: Body;
  readonly effects: Effects;
  /** Of the names that its clause binds, those that the body may read. */
  readonly binds: readonly (readonly [string, BoundName])[];
}

export type SetNames = (string | SetNames)[];

/** What filling a body may do besides writing. */
export interface Effects {
  /** It uses a plugin that keeps state. */
  keepsState: boolean;
  /** It has an `as`. */
  remembers: boolean;
  /** The names that it sets. Those of a block inside stay a list of their own, which spares copying. */
  readonly sets: SetNames;
  /** The `@` names that it reads. An include or a transformer may read any. */
  readonly reads: Set<string>;
  readsAny: boolean;
}
