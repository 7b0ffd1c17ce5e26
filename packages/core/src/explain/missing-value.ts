import type { Engine } from "../model/engine.js";
import type { Key } from "../model/tree.js";
import { hasGetter, keysOf } from "../values/lookup.js";
import { advised, type Explanation } from "./advice.js";
import { formatPath } from "./format-path.js";
import { shorten } from "./origin.js";
import { suggest } from "./suggest.js";

/** A failed lookup: `container` has nothing under `keys[index]`. */
export interface Miss {
  readonly container: unknown;
  readonly keys: readonly Key[];
  readonly index: number;
  /**
   * A path into the data, a field of some result, or a computed key, which is itself a value.
   * Or no lookup at all, but `null` beside the operator in `keys`.
   */
  readonly kind: "path" | "field" | "computed" | "null";
}

/** Says what is missing and what may have been meant. It names keys, never values. */
export function explainMissing(
  miss: Miss | undefined,
  engine: Engine,
  remembered: Iterable<string> = [],
): Explanation {
  if (!miss) return ["The value is missing"];
  const { container, keys, index, kind } = miss;
  if (kind === "computed") return ["Nothing is found under the computed key"];
  const key = `${keys[index]}`;
  if (kind === "null") return [`A value beside "${key}" is null: give it a fallback with ??`];
  const before = keys.slice(0, index);
  // A name that a block binds is written as it is, unlike a key of the data.
  const isBound = !index && key.startsWith("@") && engine.vocabulary.blocks.size > 0;
  const reason = `"${shorten(isBound ? key : formatPath([...before, key]))}" is missing`;

  if (hasGetter(container, key) && !Object.hasOwn(container as object, key)) {
    return [`${reason}: a class's getter is read only with lookup: withGetters`];
  }
  const isName = kind === "path" && !index;
  if (isName && engine.vocabulary.transformers.has(keys.join("."))) {
    return [reason, { suggestion: `${keys.join(".")}()` }];
  }
  if (isName && /^\d+$/.test(key)) return [`${reason}: for the number, write (${key})`];
  const flat = flatKey(miss);
  if (flat) return [reason, { suggestion: formatPath(flat) }];
  const near = suggest(key, keysOf(container)) ?? suggest(key, isName ? remembered : []);
  if (near || !isName) return [reason, { suggestion: near && formatPath([...before, near]) }];
  return advised([reason, { suggestion: undefined }], "missing", keys.join("."), engine);
}

/** The path that was meant, if several of its steps are one key with dots, such as "db.host". */
function flatKey({ container, keys, index }: Miss): Key[] | undefined {
  const present = new Set(keysOf(container));
  for (let end = keys.length; end > index + 1; end--) {
    const key = keys.slice(index, end).join(".");
    if (present.has(key)) return [...keys.slice(0, index), key, ...keys.slice(end)];
  }
  return undefined;
}
