import { type Context, InfillError } from "@infill/core";
import { withContext } from "../shared/with-context.js";

/** What the built-in transformers share: they need options, and work within a render's limits. */
export abstract class BuiltIn {
  /** The value for a token's options, or `""` if there is none. It may be called by itself. */
  process(options: string, _replacer?: unknown, context?: Context): unknown {
    if (typeof options !== "string" || !options) {
      throw new InfillError("plugin", "Expected options after the transformer's name");
    }
    return (
      (context
        ? this.extract(options, context)
        : withContext((own) => this.extract(options, own))) ?? ""
    );
  }

  protected abstract extract(options: string, context: Context): unknown;
}
