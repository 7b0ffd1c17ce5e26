import type { Key } from "../model/tree.js";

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
