import { isPlainObject, type RootScope } from "@infill/core";
import { type Branch, type Item, type Leaf, type Part, soleDirective } from "./layout.js";
import { holderOf, itemFor } from "./origins.js";
import { Copy, isField, Tag } from "./tagged.js";

/** A value of the result, and the part of the template that made it. Data has no part. */
export type Filled =
  | { readonly kind: "copy"; readonly part: Part }
  | { readonly kind: "scalar"; readonly part: Part | undefined; readonly value: unknown }
  | FilledBranch;

export interface FilledBranch {
  readonly kind: "map" | "list";
  readonly part: Part | undefined;
  readonly entries: readonly Entry[];
}

export interface Entry {
  readonly item: Item | undefined;
  readonly key?: string;
  readonly filled: Filled;
}

/** Brackets, a colon, a comma and spaces. */
const PUNCTUATION = 4;

/** Pairs the result of a tagged template with its parts, and counts what is copied as output. */
export function pair(value: unknown, written: Part | undefined, scope: RootScope): Filled {
  if (value instanceof Copy) return copyOf(value.leaf, scope);
  if (isField(value)) return pair(value[""], value.tag.item.value, scope);
  const part = throughDirectives(written, value, ["if"]);
  if (Array.isArray(value)) return { kind: "list", part, entries: elementsOf(value, part, scope) };
  if (isPlainObject(value)) return { kind: "map", part, entries: fieldsOf(value, part, scope) };
  // What `--missing keep` or `--invalid keep` has left stays exactly as it was written.
  const { missing, invalid } = scope.engine.settings;
  const isUnchanged = part?.kind === "leaf" && part.isTemplate && value === part.text;
  const isKept = isUnchanged && (missing === "keep" || (invalid === "keep" && !part.expression));
  return isKept ? copyOf(part, scope) : { kind: "scalar", part, value };
}

function copyOf(part: Part, scope: RootScope): Filled {
  scope.emit(part.end - part.start);
  return { kind: "copy", part };
}

/** Goes from directives down to the body that made `value`, unless `value` is one that was kept. */
function throughDirectives(
  start: Part | undefined,
  value: unknown,
  kinds: string[],
): Part | undefined {
  const item = soleDirective(start);
  if (!item) return start;
  const { items } = start as Branch;
  const isLoop = item.directive === "each" && Array.isArray(value) && !kinds.includes("each");
  if (items[1] && !isLoop) return branchFor(value, start as Branch, kinds);
  if (!kinds.includes(item.directive as string)) return start;
  const isKept = isPlainObject(value) && Object.hasOwn(value, (item.key as Leaf).text);
  return isKept ? start : throughDirectives(item.value, value, kinds);
}

/** Of a directive with an `:else`, the body that can give such a value. Keys are found under all. */
function branchFor(value: unknown, map: Branch, kinds: string[]): Part | undefined {
  if (isPlainObject(value)) return map;
  const fits = ({ value: body }: Item): boolean =>
    body.kind === "leaf"
      ? body.isTemplate
      : body.kind === "list"
        ? Array.isArray(value)
        : !!soleDirective(body);
  return throughDirectives(map.items.find(fits)?.value, value, kinds);
}

function elementsOf(values: unknown[], part: Part | undefined, scope: RootScope): Entry[] {
  const loop = soleDirective(part);
  const entries: Entry[] = [];
  let item: Item | undefined;
  for (const value of values) {
    if (value instanceof Tag) {
      item = value.item;
      continue;
    }
    const body = item?.value ?? loop?.value;
    // Only a loop right inside a loop that is a value gives lists in a list. Others are spliced.
    const isNested = !item && soleDirective(body)?.directive === "each";
    const maker = isNested ? body : throughDirectives(body, value, ["if", "each"]);
    charge(item, scope);
    entries.push({ item, filled: pair(value, maker, scope) });
  }
  return entries;
}

function fieldsOf(
  object: Record<string, unknown>,
  part: Part | undefined,
  scope: RootScope,
): Entry[] {
  const entries: Entry[] = [];
  let hasNumericKey = false;
  for (const key of Object.keys(object)) {
    const field = object[key];
    // The tag of a branch tells of the value, not of this key.
    const isTagged = isField(field) && !field.tag.item.directive;
    const item = isTagged
      ? field.tag.item
      : part?.kind === "map"
        ? itemFor(part, key, field)
        : undefined;
    const filled = item?.directive
      ? copyOf(item.value, scope)
      : pair(isTagged ? field[""] : field, item?.value, scope);
    charge(item, scope);
    entries.push({ item, key, filled });
    hasNumericKey ||= key < ":";
  }
  return hasNumericKey && part?.kind === "map" ? inWrittenOrder(entries, part) : entries;
}

/** An object lists keys such as "404" first. They go back among the items that made them. */
function inWrittenOrder(entries: Entry[], { items }: Branch): Entry[] {
  const own = new Set(items);
  let last = 0;
  const placed = entries.map((entry) => {
    const { item } = entry;
    if (item) last = own.has(item) ? item.start : (holderOf(item, items)?.start ?? last);
    return { entry, place: last };
  });
  return placed.sort((a, b) => a.place - b.place).map(({ entry }) => entry);
}

/** The collection whose layout a result takes. One that stands for data has none. */
export function branchOf({ part, kind }: FilledBranch): Branch | undefined {
  if (!part || part.kind === "leaf") return undefined;
  return part.kind === kind || soleDirective(part) ? part : undefined;
}

function charge(item: Item | undefined, scope: RootScope): void {
  const { lead = "", gap = "", pause = "", trail = "" } = item ?? {};
  scope.emit(lead.length + gap.length + pause.length + trail.length + PUNCTUATION);
}
