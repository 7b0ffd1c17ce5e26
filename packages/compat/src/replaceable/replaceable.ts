import { InfillError } from "@infill/core";
import { fillKnownTokens } from "../shared/known-tokens.js";
import { isPhpArray } from "../shared/php.js";
import { refuse } from "../shared/refuse.js";
import { entriesOf, type Keyed } from "../shared/table.js";
import { keepUnproxied } from "../shared/unproxied.js";
import { checkFormat, findNames, spell, type TokenFormat } from "./format.js";

/** A text whose tokens are the keys of a lookup, written in any format. */
export class Replaceable {
  static {
    keepUnproxied(Replaceable);
  }

  readonly #text: string;
  readonly #format: TokenFormat;
  #lookup = new Map<string, unknown>();

  /** The default format is `{++key++}`. */
  constructor(text: string, format?: TokenFormat | null) {
    if (typeof text !== "string") throw refuse("A template", "a string");
    this.#text = text;
    this.#format = format ?? "{++key++}";
    checkFormat(this.#format);
  }

  /** Fills a text in one call. */
  static parse(text: string, lookup: Keyed, format?: TokenFormat | null): string {
    return new Replaceable(text, format).setLookup(lookup).toString();
  }

  /** Sets one key. */
  addLookup(key: string | number, value: unknown): this {
    this.#lookup.set(String(key), value);
    return this;
  }

  /** Replaces all keys with those of an object, a `Map` or an array. */
  setLookup(lookup: Keyed): this {
    this.#lookup = new Map(entriesOf(lookup, "The lookup"));
    return this;
  }

  /** The names in the text, in order. By default only of tokens with white space all around. */
  identifyTokens(wordBoundary = true): string[] {
    return findNames(this.#text, this.#format, wordBoundary);
  }

  /** The filled text. Where two tokens start at one place, the longer wins. */
  toString(): string {
    for (const [key, value] of this.#lookup) {
      if (!isPhpArray(value)) continue;
      throw new InfillError("config", `The value of "${key}" is a collection, not text`);
    }
    return fillKnownTokens(this.#text, this.#lookup, (key) => spell(this.#format, key));
  }
}
