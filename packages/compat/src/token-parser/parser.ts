import { createEngine, type Engine, type Template } from "@infill/core";
import { rethrowing } from "../shared/host.js";
import { isObject, ownMember, printJs } from "../shared/javascript.js";
import { refuse } from "../shared/refuse.js";
import { keepUnproxied } from "../shared/unproxied.js";
import { merge } from "./contexts.js";
import { type Filter, syntaxWith } from "./syntax.js";

/** A text that has been read once, to be filled many times. */
export interface CompiledText {
  /** Fills it from contexts that are merged deeply, the last one winning. */
  replace(...contexts: unknown[]): string;
}

/** A stretch of text, or a bracket. */
export interface Lexeme {
  readonly type: "STRING" | "EXPRESSION" | "/EXPRESSION";
  readonly value?: string;
}

/** Takes the arguments of `throwError`, and returns `true` if it has dealt with the error. */
export type ErrorHandler = (message: string, ...details: unknown[]) => unknown;

/** Fills `[expression]` tokens, which may nest. */
export class TokenParser {
  static {
    keepUnproxied(TokenParser);
  }

  readonly errorHandlers: ErrorHandler[] = [];
  readonly #filters = new Map<string, Filter>();
  readonly #engine: Engine;
  readonly #caches: boolean;

  /** With `false`, `replace` reads its text afresh each time. */
  constructor(cache = true) {
    this.#caches = cache;
    this.#engine = createEngine({
      syntax: syntaxWith(this.#filters),
      lookup: ownMember,
      missing: () => "undefined",
      print: printJs,
    });
  }

  /** The original must be initialised. This parser is ready without. */
  init(): void {}

  /** Registers a filter, or without one gives the filter of that name. */
  filter(name: string, filter?: Filter): Filter | undefined {
    if (filter === undefined) return this.#filters.get(name);
    if (typeof filter !== "function") throw refuse("A filter", "a function");
    this.#filters.set(name, filter);
    return filter;
  }

  /** Fills a text from contexts that are merged deeply, the last one winning. */
  replace(text: string, ...contexts: unknown[]): string {
    if (!this.#caches) return this.compile(text).replace(...contexts);
    return this.#fill(contexts, (data) => this.#engine.render(text, data));
  }

  /** Reads a text. Its syntax errors are thrown here. */
  compile(text: string): CompiledText {
    const template: Template = this.#engine.compile(text);
    return { replace: (...contexts) => this.#fill(contexts, (data) => template.render(data)) };
  }

  /** Splits a text at its brackets. */
  scan(text: string): Lexeme[] {
    if (typeof text !== "string") throw refuse("The text", "a string");
    const lexemes: Lexeme[] = [];
    let depth = 0;
    for (const [value] of text.matchAll(/[[\]]|[^[\]]+/g)) {
      const change = value === "[" ? 1 : value === "]" && depth ? -1 : 0;
      depth += change;
      if (change) lexemes.push({ type: change > 0 ? "EXPRESSION" : "/EXPRESSION" });
      else lexemes.push({ type: "STRING", value });
    }
    return lexemes;
  }

  /** Compiles what `scan` gave: one node for each outermost token, and each text between them. */
  parse(lexemes: readonly Lexeme[]): CompiledText[] {
    const marks = { EXPRESSION: "[", "/EXPRESSION": "]", STRING: undefined };
    const text = lexemes.map(({ type, value }) => marks[type] ?? value).join("");
    const { tokens } = this.#engine.compile(text);
    const cuts = [0, ...tokens.flatMap(({ start, end }) => [start, end])];
    const pieces = cuts.map((cut, i) => text.slice(cut, cuts[i + 1]));
    return pieces.filter(Boolean).map((piece) => this.compile(piece));
  }

  /** Adds a handler for `throwError`. */
  addErrorHandler(handler: ErrorHandler): void {
    this.errorHandlers.push(handler);
  }

  /** Removes a handler, if it is there. */
  removeErrorHandler(handler: ErrorHandler): void {
    const index = this.errorHandlers.indexOf(handler);
    if (index >= 0) this.errorHandlers.splice(index, 1);
  }

  /** Throws an `Error`, unless a handler returns `true`. The parser's own errors do not come here. */
  throwError(message: string, ...details: unknown[]): true {
    const handles = (handler: ErrorHandler): boolean =>
      handler.call(this, message, ...details) === true;
    if (this.errorHandlers.some(handles)) return true;
    throw new Error(message);
  }

  #fill(contexts: readonly unknown[], render: (data: object) => string): string {
    const data = {};
    this.#engine.run(data, undefined, (scope) => {
      for (const context of contexts) if (isObject(context)) merge(data, context, scope);
    });
    return rethrowing(() => render(data));
  }
}
