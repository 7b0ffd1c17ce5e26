import type { Engine } from "../model/engine.js";
import type { ErrorCode } from "../model/error.js";
import type { Kind } from "../model/vocabulary.js";
import { advised, type Explanation } from "./advice.js";
import { shorten } from "./origin.js";
import { suggest } from "./suggest.js";

/** Says that no plugin defines a name, and what may have been meant. */
export function explainUnknown(
  kind: Kind,
  name: string,
  engine: Engine,
): [code: ErrorCode, ...Explanation] {
  const { vocabulary } = engine;
  const reason = `Unknown ${kind.slice(0, -1)} "${shorten(name)}"`;
  if (kind === "blocks" || kind === "operators") return ["syntax", `${reason}: ${NEEDS_LOGIC}`];
  const code = kind === "filters" ? "unknown-filter" : "unknown-transformer";
  const other = kind === "filters" ? "transformers" : "filters";
  if (vocabulary[other].has(name)) return [code, `${reason}: it is a ${other.slice(0, -1)}`];
  const suggestion = nearest(name, [...vocabulary[kind].keys()]);
  return [code, ...advised([reason, { suggestion }], code, name, engine)];
}

export const NEEDS_LOGIC = "add logic() from @infill/logic";

/** A name from another language, such as `uppercase`, often starts with ours. */
function nearest(name: string, names: readonly string[]): string | undefined {
  return suggest(name, names) ?? names.find((known) => known.length > 3 && name.startsWith(known));
}
