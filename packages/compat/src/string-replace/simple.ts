import { InfillError } from "@infill/core";
import { fillKnownTokens } from "../shared/known-tokens.js";
import { entriesOf, type Keyed } from "../shared/table.js";
import { Assignable } from "./assignable.js";

const CONVERSION = /%(?:s|1\$s|%)?/g;

/** Replaces `#key#`, spelled exactly so, for each key that was assigned. All else stays. */
export class SimpleReplace extends Assignable {
  readonly #values: Map<string, unknown>;
  #marker = "#%s#";

  constructor() {
    const values = new Map<string, unknown>();
    super(values, (name) => name);
    this.#values = values;
  }

  /** Replaces all values with those of an object, a `Map` or an array. */
  setArray(values: Keyed): this {
    const entries = entriesOf(values, "The values");
    this.#values.clear();
    for (const [key, value] of entries) this.#values.set(key, value);
    return this;
  }

  /** The values, in a new object. */
  getArrayCopy(): Record<string, unknown> {
    return Object.fromEntries(this.#values);
  }

  /** Sets how a key is written: `%s` stands for it, and `%%` for a percent sign. */
  setMarkerTemplate(template: string): this {
    const conversions: string[] =
      (typeof template === "string" && template.match(CONVERSION)) || [];
    if (conversions.includes("%") || conversions.every((conversion) => conversion === "%%")) {
      const reason = "The marker template must have %s for the key, and %% for each percent sign";
      throw new InfillError("config", reason);
    }
    this.#marker = template;
    return this;
  }

  /** Fills a text. */
  replace(text: string): string {
    return fillKnownTokens(text, this.#values, (key) =>
      this.#marker.replace(CONVERSION, (conversion) => (conversion === "%%" ? "%" : key)),
    );
  }
}
