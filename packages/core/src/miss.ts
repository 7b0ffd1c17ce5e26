import type { ErrorDetails } from "./error.js";
import { hasGetter, keysOf } from "./lookup.js";
import type { Config } from "./options.js";
import { shorten } from "./origin.js";
import { suggest } from "./suggest.js";
import type { Key } from "./tree.js";

/** A failed lookup: `container` has nothing under `keys[index]`. */
export interface Miss {
  readonly container: unknown;
  readonly keys: readonly Key[];
  readonly index: number;
  /** A path into the data, a field of some result, or a computed key, which is itself a value. */
  readonly kind: "path" | "field" | "computed";
}

/** Says what is missing and what may have been meant. It names keys, never values. */
export function explain(
  miss: Miss | undefined,
  config: Config,
  remembered: Iterable<string> = [],
): [reason: string, details?: ErrorDetails] {
  if (!miss) return ["The value is missing"];
  const { container, keys, index, kind } = miss;
  if (kind === "computed") return ["Nothing is found under the computed key"];
  const key = `${keys[index]}`;
  const before = keys.slice(0, index);
  const reason = `"${shorten(formatPath([...before, key]))}" is missing`;

  if (hasGetter(container, key) && !Object.hasOwn(container as object, key)) {
    return [`${reason}: a class's getter is read only with lookup: withGetters`];
  }
  const isName = kind === "path" && !index;
  if (isName && config.transformers.has(keys.join("."))) {
    return [reason, { suggestion: `${keys.join(".")}()` }];
  }
  if (isName && /^\d+$/.test(key)) return [`${reason}: for the number, write (${key})`];
  const near = suggest(key, keysOf(container)) ?? suggest(key, isName ? remembered : []);
  return [reason, { suggestion: near && formatPath([...before, near]) }];
}

/** Writes keys as a template would: `items[0].title`, `$["Order No."]`. */
export function formatPath(keys: readonly Key[]): string {
  let path = "";
  for (const key of keys) {
    if (/^\d+$/.test(`${key}`) && `${+key}` === `${key}`) {
      path += path ? `[${key}]` : key;
    } else if (/^(?!-)[\p{L}\p{N}\p{M}_$-]+(?<!-)$/u.test(`${key}`)) {
      path += path ? `.${key}` : key;
    } else {
      path += `${path ? "" : "$"}[${JSON.stringify(key)}]`;
    }
  }
  return path || "$";
}
