import {
  type Context,
  createEngine,
  definePlugin,
  type Engine,
  InfillError,
  suggest,
} from "@infill/core";
import { callHost, rethrowing } from "../shared/host.js";
import { entriesOf, type Table } from "../shared/table.js";
import { keepUnproxied } from "../shared/unproxied.js";
import { type Marks, tokySyntax } from "./syntax.js";
import { type Generator, type Replacement, Token } from "./token.js";

/** Replaces `{name}` and `{name(a,b)}` with registered values and what generators make. */
export class Toky {
  static {
    keepUnproxied(Toky);
  }

  readonly #tokens = new Map<string, Token>();
  #marks: Marks = {
    tokenStart: "{",
    tokenEnd: "}",
    argumentStart: "(",
    argumentEnd: ")",
    argumentDelimiter: ",",
  };
  #ignoresMissing = false;
  #caches = false;
  #engine: Engine | undefined;

  /** Registers a value or a generator under a name. The latest for a name wins. */
  register(name: string, replacement: Replacement): this;
  /** Registers a token, an array's items as `{0}`, `{1}`…, or the entries of an object or `Map`. */
  register(tokens: Token | readonly Replacement[] | Table<Replacement>): this;
  register(what: string | object, replacement?: Replacement): this {
    if (what instanceof Token && !what.getGenerator()) {
      throw new InfillError("config", `"${what.getToken()}" has no value: call replacedBy first`);
    }
    for (const token of toTokens(what, replacement)) this.#tokens.set(token.getToken(), token);
    return this;
  }

  /** Fills a template. `null` and `undefined` come back as they are. */
  substitute(template: string): string;
  substitute<Nothing extends null | undefined>(template: string | Nothing): string | Nothing;
  substitute(template: string | null | undefined): string | null | undefined {
    if (template === null || template === undefined) return template;
    this.#engine ??= createEngine({
      syntax: tokySyntax(this.#marks),
      plugins: [
        definePlugin({
          name: "toky",
          transformers: { generate: (args, context) => this.#generate(args as string[], context) },
        }),
      ],
    });
    const engine = this.#engine;
    return rethrowing(() => engine.render(template));
  }

  /** Sets the character that opens a token, `{` at first. */
  withTokenStart(character: string): this {
    return this.#mark("tokenStart", character);
  }
  /** Sets the character that closes a token, `}` at first. */
  withTokenEnd(character: string): this {
    return this.#mark("tokenEnd", character);
  }
  /** Sets the character that opens the arguments, `(` at first. */
  withArgumentStart(character: string): this {
    return this.#mark("argumentStart", character);
  }
  /** Sets the character that closes the arguments, `)` at first. */
  withArgumentEnd(character: string): this {
    return this.#mark("argumentEnd", character);
  }
  /** Sets the character between arguments, `,` at first. */
  withArgumentDelimiter(character: string): this {
    return this.#mark("argumentDelimiter", character);
  }

  /** Leaves a token with an unknown name in the text. */
  ignoreMissingValues(): this {
    this.#ignoresMissing = true;
    return this;
  }
  /** Makes an unknown name a `missing` error, as it is at first. */
  doNotIgnoreMissingValues(): this {
    this.#ignoresMissing = false;
    return this;
  }

  /** Repeats a name's first value throughout one template, whatever the later arguments. */
  enableGeneratorCaching(): this {
    this.#caches = true;
    return this;
  }
  /** Asks the generator at each occurrence, as it is at first. */
  disableGeneratorCaching(): this {
    this.#caches = false;
    return this;
  }

  #mark(setting: keyof Marks, character: string): this {
    if (typeof character !== "string" || character.length !== 1) {
      throw new InfillError("config", `"${setting}" must be exactly one character`, { setting });
    }
    this.#marks = { ...this.#marks, [setting]: character };
    this.#engine = undefined;
    return this;
  }

  #generate([name = "", ...args]: string[], { state, token }: Context): unknown {
    const registered = this.#tokens.get(name);
    if (!registered) {
      // The original writes the token anew, and so drops empty parentheses.
      const { tokenStart, tokenEnd } = this.#marks;
      if (this.#ignoresMissing) return args.length ? token.raw : tokenStart + name + tokenEnd;
      const suggestion = suggest(name, this.#tokens.keys());
      throw new InfillError("missing", "No value or generator has this name", { suggestion });
    }
    const generator = registered.getGenerator() as Generator;
    const value = state.get(registered) ?? callHost(() => run(generator, args)) ?? "";
    if (this.#caches) state.set(registered, value);
    return value;
  }
}

function toTokens(what: string | object, replacement: unknown): Token[] {
  if (what instanceof Token) return [what];
  const entries: [string, unknown][] =
    typeof what === "string" ? [[what, replacement]] : entriesOf(what, "What is registered");
  return entries.map(([name, value]) => new Token(name).replacedBy(value as Replacement));
}

function run(generator: Generator, args: string[]): unknown {
  if (typeof generator === "function") return generator(args);
  generator.inject?.(args);
  return generator.generate();
}
