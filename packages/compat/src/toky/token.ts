import { InfillError } from "@infill/core";
import { refuse } from "../shared/refuse.js";
import { keepUnproxied } from "../shared/unproxied.js";

/** Makes a token's value from its arguments, once for each occurrence. */
export type Generator =
  { inject?(args: string[]): void; generate(): unknown } | ((args: string[]) => unknown);

/** What a token stands for: a generator, or a value that ignores arguments. */
export type Replacement = Generator | string | number | bigint | boolean;

/** A name and what replaces it. */
export class Token {
  static {
    keepUnproxied(Token);
  }

  readonly #name: string;
  #generator: Generator | undefined;

  constructor(name: string) {
    if (typeof name !== "string" || !name) {
      throw refuse("A token's name", "a string that is not empty");
    }
    this.#name = name;
  }

  /** Sets the value or the generator. */
  replacedBy(replacement: Replacement): this {
    if (isGenerator(replacement)) {
      this.#generator = replacement;
    } else if (["string", "number", "bigint", "boolean"].includes(typeof replacement)) {
      this.#generator = { generate: () => replacement };
    } else {
      throw new InfillError("config", `"${this.#name}" needs text, a number or a generator`);
    }
    return this;
  }

  /** The name. */
  getToken(): string {
    return this.#name;
  }

  /** The generator, or one that gives the static value. */
  getGenerator(): Generator | undefined {
    return this.#generator;
  }
}

function isGenerator(value: unknown): value is Generator {
  const generate = (value as { generate?: unknown } | null | undefined)?.generate;
  return typeof value === "function" || typeof generate === "function";
}
