import { chance } from "@infill/chance";
import { type Context, createEngine, type Engine } from "@infill/core";
import { callHost, rethrowing } from "../shared/host.js";
import { printJs } from "../shared/javascript.js";
import { refuse } from "../shared/refuse.js";
import { keepUnproxied } from "../shared/unproxied.js";
import { readArguments } from "./argument.js";
import { parser } from "./syntax.js";

/** Options of `TokenReplacer`. */
export interface TokenReplacerOptions {
  /** The default is `<@`. */
  readonly startToken?: string | undefined;
  /** The default is `@>`. */
  readonly endToken?: string | undefined;
  /** Gets the name of every token. Whatever it gives, other than that name, is the value. */
  readonly customReplacerFn?: ((name: string) => unknown) | undefined;
  /** Makes the replacer give the same texts, call after call, as any other with this seed. */
  readonly seed?: number | string | undefined;
}

const plugin = chance();
const base = createEngine({ plugins: [plugin], missing: "keep", print: printJs });

/** Stands for a token that neither Chance nor the custom function knows. */
const UNKNOWN = Symbol();

/** Fills `<@name#json5@>` from Chance, and `!1` with the first value that it has made. */
export class TokenReplacer {
  static {
    keepUnproxied(TokenReplacer);
  }

  /** `evaluatedTokens` holds the values that back-references count. */
  readonly util: { evaluatedTokens: unknown[] } = { evaluatedTokens: [] };
  readonly #options: TokenReplacerOptions;
  readonly #engine: Engine;
  #calls = 0;

  constructor(options?: TokenReplacerOptions) {
    this.#options = { ...options };
    const { startToken, endToken, customReplacerFn } = this.#options;
    const [open, close] = [startToken || "<@", endToken || "@>"];
    if (typeof open !== "string" || typeof close !== "string") {
      throw refuse("startToken and endToken", "strings");
    }
    if (customReplacerFn && typeof customReplacerFn !== "function") {
      throw refuse("customReplacerFn", "a function");
    }
    this.#engine = base.extend({
      syntax: {
        name: "chance-token-replacer",
        parse: parser(open, close),
        transformers: {
          generate: ([name, json5], context) => this.#token(`${name}`, `${json5}`, context),
          recall: ([position]) => this.#recall(position as number),
        },
      },
    });
  }

  /** Fills the tokens and back-references of a text. If it fails, the history stays as it was. */
  processString(text: string): string {
    const template = this.#engine.compile(text);
    const seed = this.#options.seed ?? undefined;
    const options = { seed: seed === undefined ? seed : `${seed}/${this.#calls++}` };
    const { length } = this.util.evaluatedTokens;
    try {
      return rethrowing(() =>
        this.#engine.run(undefined, options, (scope) => {
          // A back-reference may stand before its token, so all values are made first.
          scope.parts(template);
          scope.renew();
          return scope.render(template) as string;
        }),
      );
    } catch (error) {
      this.util.evaluatedTokens.splice(length);
      throw error;
    }
  }

  /** Empties the history, so that the next token is `!1` again. */
  resetEvaluatedTokens(): void {
    this.util.evaluatedTokens = [];
  }

  /** The text of a token, which is made only the first time that a render asks. */
  #token(name: string, json5: string, context: Context): string | undefined {
    const { state, token } = context;
    if (!state.has(token)) {
      const value = this.#generate(name, json5, context);
      if (value !== UNKNOWN) this.util.evaluatedTokens.push(value);
      state.set(token, value === UNKNOWN ? undefined : printJs(value, context));
    }
    return state.get(token) as string | undefined;
  }

  #generate(name: string, json5: string, context: Context): unknown {
    const generator = `chance.${name}`;
    const generated = Object.hasOwn(plugin.transformers ?? {}, generator)
      ? context.call(generator, readArguments(json5, context))
      : UNKNOWN;
    const { customReplacerFn } = this.#options;
    const custom = customReplacerFn ? callHost(() => customReplacerFn(name)) : name;
    return custom === name ? generated : custom;
  }

  #recall(position: number): unknown {
    const history = this.util.evaluatedTokens;
    if (position < 1 || position > history.length) return undefined;
    return history[position - 1] === undefined ? "undefined" : history[position - 1];
  }
}
