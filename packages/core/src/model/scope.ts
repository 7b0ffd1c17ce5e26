import type { Engine } from "./engine.js";
import type { Markup } from "./markup.js";
import type { Decimal, Limits } from "./options.js";
import type { Template } from "./template.js";
import type { Key, Token } from "./tree.js";

/**
 * What a scope is to a name that is set in it. A name that is known further out changes there,
 * except from a `template`. A new one ends with the nearest `item` or `template`.
 */
export type Level = "block" | "item" | "template";

/** Takes a token's value as it is, markup too. `escapeText` escapes a text in it as the token would. */
export type Adopt = (value: unknown, escapeText: (text: string | Markup) => string) => unknown;

/** One render in progress. Templates filled in it share limits, seed, state and remembered names. */
export interface Scope {
  readonly engine: Engine;
  readonly data: unknown;
  readonly locale: string;
  readonly timeZone: string;
  readonly decimal: Decimal | undefined;
  /** The `now` option; else a fixed day if there is a seed; else the clock, read once. */
  readonly now: Date;
  readonly signal: AbortSignal | undefined;
  /** Storage that lasts for this render. Use a key that only you hold. */
  readonly state: Map<unknown, unknown>;
  /** How many templates and calls enclose this one. */
  readonly depth: number;
  readonly limits: Limits;

  /** Fills a template. The result is a promise only in an async render that has to wait. */
  render(template: Template): string | Promise<string>;
  /** Like `render`, but a template that is exactly one token gives the value itself, or what `adopt` makes of it. */
  evaluate(template: Template, adopt?: Adopt): unknown;
  /** Like `render`, but gives literal text and unprinted values. */
  parts(template: Template): unknown[] | Promise<unknown[]>;

  /**
   * A scope that also knows `names`. What is remembered in it stays in it. With a `salt`, its
   * random draws do not depend on when it is filled. The default `level` is `item`.
   */
  with(names: Readonly<Record<string, unknown>>, salt?: string, level?: Level): this;
  /** The value remembered under a name: in an async render, maybe a promise of it. */
  recall(name: string): unknown;
  /** Remembers a value, as `as name` does. */
  remember(name: string, value: unknown): void;

  /** Reads one key the way a template would, through the engine's lookup. */
  read(container: unknown, key: Key): unknown;
  /** Turns a value into text the way a token would, within the limits and unescaped. */
  print(value: unknown): string;
  /** Spends steps, or throws a `limit` error. A step is roughly a tenth of a microsecond. */
  charge(steps: number): void;
  /** Call before building a string of this length: throws a `limit` error if it cannot fit. */
  reserve(characters: number): void;
}

/** The scope of a whole render, for hosts that fill templates piece by piece. */
export interface RootScope extends Scope {
  /** Fills only `template.tokens[index]`. */
  renderToken(template: Template, index: number): string | Promise<string>;
  /** Like a sync `render`. Until a name is remembered, `known[i]` may stand in for path token `i`. */
  complete(template: Template, known: readonly unknown[]): string;
  /** Counts text that the host wrote by itself towards the output limit. */
  emit(characters: number): void;
  /** Starts the output and step limits afresh. */
  renew(): void;
}

/** What a transformer or filter is given: the scope of one token. */
export interface Context extends Scope {
  readonly token: Token;
  /** A number in [0, 1). With a seed, each token draws from a stream of its own. */
  random(): number;
  /** Calls another transformer. Like `render`, it may give a promise in an async render. */
  call(name: string, args?: readonly unknown[]): unknown;
}
