// @infill/objects decides what a template gives. It passes instances of classes through untouched,
// so the tags below come out with the result and tell which part of the file made what.
import type { Key, Span } from "@infill/core";
import { inTemplate, type Source } from "../../system/problem.js";
import { type Branch, type Item, type Leaf, type Part, soleDirective } from "./layout.js";

/** Stands for a leaf that is only copied. */
export class Copy {
  constructor(readonly leaf: Leaf) {}
}

/** Goes before what an item gives in a list, or beside it in a `Field`. */
export class Tag {
  constructor(readonly item: Item) {}
}

/** The value under a key that does not tell its item by itself. */
export interface Field {
  readonly tag: Tag;
  /** The value. Under the empty key its seeded draws are what they would be without the tag. */
  readonly "": unknown;
}

export function isField(value: unknown): value is Field {
  return (value as Field | null | undefined)?.tag instanceof Tag;
}

/** The object template for a part. `isBody` is for what stands under a directive. */
export function toTemplate(part: Part, source: Source, isBody = false): unknown {
  if (part.kind === "leaf") {
    if (part.isTemplate) return part.text;
    const isNull = part.style === "plain" && /^(null|~|)$/.test(part.text);
    return isBody && isNull ? null : new Copy(part);
  }
  if (part.kind === "list") {
    return part.items.flatMap((item) => [new Tag(item), toTemplate(item.value, source)]);
  }
  const entries = new Map<string, unknown>();
  const alternatives = alternativesOf(part, isBody);
  for (const item of part.items) {
    const key = item.key as Leaf;
    if (entries.has(key.text)) throw inTemplate(source, key, "This key is repeated");
    const value = toTemplate(item.value, source, !!item.directive);
    const hasTag = isTagged(item, isBody) || alternatives.includes(item);
    entries.set(key.text, hasTag ? { tag: new Tag(item), "": value } : value);
  }
  return Object.fromEntries(entries);
}

/**
 * The branches of a condition whose values could not be told apart, and so carry a tag. The first
 * goes without: that keeps the condition from standing for an object.
 */
function alternativesOf(map: Branch, isBody: boolean): Item[] {
  if (isBody || !soleDirective(map)) return [];
  const filled = map.items.filter(({ value }) => value.kind === "leaf" && value.isTemplate);
  return filled.slice(1).filter(({ value }) => !(value as Leaf).text.includes("omit"));
}

/** The part, or the key, that an error's path in the object template leads to. */
export function partAt(root: Part, path: readonly Key[], inKey: boolean): Leaf | Span {
  let part = root;
  let last: Item | undefined;
  for (let at = 0; at < path.length && part.kind !== "leaf"; at++) {
    const step = path[at];
    const item =
      part.kind === "list"
        ? part.items[Number(step) >> 1]
        : part.items.find(({ key }) => key?.text === step);
    if (!item) break;
    const isBody = !!last?.directive;
    if (
      part.kind === "map" &&
      (isTagged(item, isBody) || alternativesOf(part, isBody).includes(item))
    )
      at++;
    last = item;
    part = item.value;
  }
  return (inKey && last?.key) || part;
}

/** A tag would keep a field from being omitted, so one that may be is told by its key. */
export function isTagged({ key, directive, value }: Item, isBody: boolean): boolean {
  const mayBeOmitted =
    value.kind === "leaf" ? value.text.includes("omit") : soleDirective(value)?.directive === "if";
  return !directive && !mayBeOmitted && (isBody || !!key?.isTemplate);
}
