import { type Context, InfillError } from "@infill/core";
import { rethrowing } from "../shared/host.js";
import { keepUnproxied } from "../shared/unproxied.js";
import { withContext } from "../shared/with-context.js";

/** What the built-in transformers share: they need options, and work within a render's limits. */
export abstract class BuiltIn {
  static {
    keepUnproxied(BuiltIn);
  }

  /** The value for a token's options, or `""` if there is none. It may be called by itself. */
  process(options: string, replacer?: unknown): unknown;
  /** @internal */
  process(options: string, replacer: unknown, context: Context): unknown;
  process(options: string, _replacer?: unknown, context?: Context): unknown {
    if (typeof options !== "string" || !options) {
      throw new InfillError("plugin", "Expected options after the transformer's name");
    }
    const read = (within: Context): unknown => this.extract(options, within) ?? "";
    return context ? read(context) : rethrowing(() => withContext(read));
  }

  /** @internal */
  protected abstract extract(options: string, context: Context): unknown;
}
