import { createEngine, InfillError } from "@infill/core";
import { rethrowing } from "../shared/host.js";
import { printPhp } from "../shared/php.js";
import { entriesOf, type Keyed } from "../shared/table.js";
import { Assignable } from "./assignable.js";
import { FunctionsHolder, filtersOf } from "./holder.js";
import { foldCase } from "./lookup.js";
import { powerSyntax, toMarker } from "./syntax.js";

/** Replaces `#key:function(a, b)#`. Names ignore case, and an unknown key gives nothing. */
export class PowerReplace extends Assignable {
  readonly #values: Map<string, unknown>;
  readonly #holder: FunctionsHolder;
  #marker = /#([^#]+)#/g;
  #separator = ":";

  constructor(holder?: FunctionsHolder | null) {
    const values = new Map<string, unknown>();
    super(values, foldCase);
    this.#values = values;
    this.#holder = holder ?? new FunctionsHolder();
    if (!(this.#holder instanceof FunctionsHolder)) {
      throw new InfillError("config", "Custom functions must come in a FunctionsHolder");
    }
  }

  /** Sets one value, as an assignment does. */
  set(name: string | number, value: unknown): this {
    this.#values.set(foldCase(String(name)), value);
    return this;
  }

  /** Adds the values of an object, a `Map` or an array to those already set. */
  setArray(values: Keyed): this {
    for (const [name, value] of entriesOf(values, "The values")) this.set(name, value);
    return this;
  }

  /** The values, in a new object with lower-case keys. */
  getArrayCopy(): Record<string, unknown> {
    return Object.fromEntries(this.#values);
  }

  /** Sets the regular expression for a token. Its first group holds the key and the functions. */
  setMarkerTemplate(pattern: string | RegExp): this {
    this.#marker = toMarker(pattern);
    return this;
  }

  /** Sets what stands before each function, `:` at first. */
  setFunctionSeparator(separator: string): this {
    if (typeof separator !== "string" || !/^[^\s(),]+$/.test(separator)) {
      const reason = "The function separator must be text without spaces, commas or parentheses";
      throw new InfillError("config", reason);
    }
    this.#separator = separator;
    return this;
  }

  /** Fills a text. */
  replace(text: string): string {
    const syntax = powerSyntax(this.#marker, this.#separator, filtersOf(this.#holder));
    const engine = createEngine({ syntax, missing: "empty", print: printPhp });
    return rethrowing(() => engine.compile(text).render(this.#values));
  }
}
