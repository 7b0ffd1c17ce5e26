import type { Scope } from "@infill/core";
import { isRecord, requireDepth, setOwn } from "../shared/javascript.js";
import { HEADER, MARK } from "./syntax.js";

const STEPS_PER_VALUE = 10;

/**
 * Restates a template for @infill/objects: an array with a header becomes an `#each`, and a key
 * that could be taken for a template becomes a token for its own text. With `keepsHeaders`, the
 * header of a missing list stays in the result.
 */
export function toNative(template: unknown, keepsHeaders: boolean, scope: Scope): unknown {
  function visit(value: unknown, depth: number): unknown {
    scope.charge(STEPS_PER_VALUE);
    requireDepth(depth, "The template", scope);
    if (Array.isArray(value)) return visitItems(value, depth + 1);
    if (!isRecord(value)) return value;
    const copy = {};
    for (const [key, item] of Object.entries(value))
      setOwn(copy, quote(key), visit(item, depth + 1));
    return copy;
  }

  function visitItems(items: readonly unknown[], depth: number): unknown[] {
    const [header] = items;
    requireDepth(depth, "The template", scope);
    if (typeof header !== "string" || !HEADER.test(header)) {
      return items.map((item) => visit(item, depth));
    }
    scope.charge(items.length);
    // An `#if` splices its list, where an `#each` alone would repeat the list as one element.
    const body = { [`${MARK}#if always `]: visitItems(items.slice(1), depth + 1) };
    const loop = { [`${MARK}#each items ${header}`]: body };
    return keepsHeaders ? [{ [`${MARK}#if lacks ${header}`]: header }, loop] : [loop];
  }

  return visit(template, 0);
}

function quote(key: string): string {
  const isPlain = !key.includes("{{") && !key.includes("#") && !key.startsWith(MARK);
  return isPlain ? key : `${MARK}key ${key.replaceAll("#", `#${MARK}`)}`;
}
