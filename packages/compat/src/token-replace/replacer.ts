import { type Context, createEngine, definePlugin, InfillError } from "@infill/core";
import { callHost, rethrowing } from "../shared/host.js";
import { isEmptyArray, printPhp, trimPhp } from "../shared/php.js";
import { entriesOf, type Table } from "../shared/table.js";
import { keepUnproxied } from "../shared/unproxied.js";
import { BuiltIn } from "./built-in.js";
import { type Marks, replacerSyntax, toMark } from "./syntax.js";

interface Processor {
  process(options: string, replacer: TokenReplacer): unknown;
}
type Closure = (options: string, replacer: TokenReplacer) => unknown;

/** Gives the value for a token's options: a function, an object with `process`, or its class. */
export type Transformer = Closure | Processor | (new () => Processor);

/** Changes a token's text. The name and the options come as written, not trimmed. */
export type OnReplace = (result: string, name: string, options: string) => unknown;

/** A text with tokens such as `{{ date:Y-m-d }}`, and the transformers that fill them. */
export class TokenReplacer {
  static {
    keepUnproxied(TokenReplacer);
  }

  /** These four are copied when a replacer is made. */
  static defaultStartToken = "{{";
  static defaultEndToken = "}}";
  static defaultTokenSeparator = ":";
  static defaultTransformers: Record<string, Transformer> | Map<string, Transformer> = {};

  readonly #text: string;
  readonly #transformers = new Map<string, Transformer>();
  #marks: Marks = {
    startToken: toMark("startToken", TokenReplacer.defaultStartToken),
    endToken: toMark("endToken", TokenReplacer.defaultEndToken),
    tokenSeparator: toMark("tokenSeparator", TokenReplacer.defaultTokenSeparator),
  };
  #removesEmpty = false;
  #onReplace: OnReplace | undefined;

  constructor(text = "") {
    this.#text = text;
    const defaults: Table<Transformer> = TokenReplacer.defaultTransformers;
    for (const [name, transformer] of entriesOf(defaults, "defaultTransformers")) {
      this.with(name, transformer);
    }
  }

  /** Starts a replacer for a text. */
  static from(text: string): TokenReplacer {
    return new TokenReplacer(text);
  }

  /** Registers a transformer. A class is instantiated, without arguments, at its first token. */
  with(name: string, transformer: Transformer): this {
    if (typeof transformer !== "function" && typeof transformer?.process !== "function") {
      const reason = `"${name}" needs a function, an object with a process method, or its class`;
      throw new InfillError("config", reason);
    }
    this.#transformers.set(name, transformer);
    return this;
  }
  /** Unregisters a transformer. */
  without(name: string): this {
    this.#transformers.delete(name);
    return this;
  }
  /** Whether a transformer has this name. */
  hasTransformer(name: string): boolean {
    return this.#transformers.has(name);
  }

  /** Sets what opens a token. */
  startToken(text: string): this {
    return this.#mark("startToken", text);
  }
  /** Sets what closes a token. */
  endToken(text: string): this {
    return this.#mark("endToken", text);
  }
  /** Sets what stands between the name and the options. */
  tokenSeparator(text: string): this {
    return this.#mark("tokenSeparator", text);
  }

  /** Drops the tokens that are unknown or give nothing, which otherwise stay as written. */
  removeEmpty(removes = true): this {
    this.#removesEmpty = removes;
    return this;
  }
  /** Sets a callback for every token, unknown ones too. It runs before the test for emptiness. */
  onReplace(callback: OnReplace): this {
    if (typeof callback !== "function")
      throw new InfillError("config", "onReplace takes a function");
    this.#onReplace = callback;
    return this;
  }

  /** The filled text. */
  toString(): string {
    const plugin = definePlugin({
      name: "token-replace",
      transformers: { transform: (args, context) => this.#fill(args as string[], context) },
    });
    const syntax = replacerSyntax(this.#marks);
    const missing = this.#removesEmpty ? "empty" : "keep";
    const engine = createEngine({ syntax, missing, plugins: [plugin] });
    return rethrowing(() => engine.compile(this.#text).render());
  }
  /** The same as `toString`. */
  transform(): string {
    return this.toString();
  }

  #mark(setting: keyof Marks, text: string): this {
    this.#marks = { ...this.#marks, [setting]: toMark(setting, text) };
    return this;
  }

  #fill([name = "", options = ""]: string[], context: Context): string | undefined {
    const text = toText(this.#run(trimPhp(name), trimPhp(options), context), context);
    const onReplace = this.#onReplace;
    if (!onReplace) return text || undefined;
    const changed = callHost(() => onReplace(text, name, options));
    return toText(changed, context) || undefined;
  }

  #run(name: string, options: string, context: Context): unknown {
    const given = this.#transformers.get(name);
    if (!given) return undefined;
    const transformer = isClass(given) ? new given() : given;
    this.#transformers.set(name, transformer);
    // The errors of a built-in are the template's, so the core must get to place them.
    if (transformer instanceof BuiltIn) return transformer.process(options, this, context);
    return callHost(() =>
      typeof transformer === "function"
        ? transformer(options, this)
        : transformer.process(options, this),
    );
  }
}

function isClass(value: Transformer): value is new () => Processor {
  if (typeof value !== "function" || !value.prototype) return false;
  // `process` may be a field, which no prototype shows. Only a class has a read-only prototype.
  return (
    "process" in value.prototype || !Object.getOwnPropertyDescriptor(value, "prototype")?.writable
  );
}

function toText(value: unknown, context: Context): string {
  if (value instanceof Promise) throw new InfillError("async", "A value cannot be a promise");
  return isEmptyArray(value, context) ? "" : printPhp(value, context);
}
