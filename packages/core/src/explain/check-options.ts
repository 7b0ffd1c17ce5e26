import { InfillError } from "../model/error.js";
import { isPlainObject } from "../values/kinds.js";
import { shorten } from "./origin.js";
import { suggest } from "./suggest.js";

/**
 * Throws unless `given` is an object of none but the `known` options, so that a slip is never
 * ignored. The code is `config` for a host's options, and `plugin` for those in a template.
 */
export function checkOptions(
  given: unknown,
  known: readonly string[],
  code: "config" | "plugin" = "config",
): void {
  if (!isPlainObject(given)) {
    throw new InfillError(code, `Expected an object of options: ${known.join(", ")}`);
  }
  for (const name of Object.keys(given)) {
    if (known.includes(name)) continue;
    const suggestion = suggest(name, known);
    const choices = suggestion ? "" : ` (known: ${known.join(", ")})`;
    throw new InfillError(code, `Unknown option "${shorten(name)}"${choices}`, { suggestion });
  }
}
