import { charge } from "../budget.js";
import { type ListShape, NEVER, type ObjectShape, type Shape, type Type } from "./shape.js";

/** Beyond these, alternatives are merged, so that conditions and assignments cannot multiply them. */
const MAX_VARIANTS = 8;
const MAX_LITERALS = 32;

type Container = ListShape | ObjectShape;

/** A type that holds all of `types`. */
export function union(types: readonly Type[]): Type {
  const [first = NEVER] = types;
  if (types.every((type) => type === first)) return first;
  return distinct(types.flat());
}

export function distinct(all: Type): Type {
  if (all.length < 2) return all;
  charge(all.length * 6);
  const isCrowded = all.length > MAX_LITERALS && all.filter(isWritten).length > MAX_LITERALS;
  const groups = new Map<unknown, Shape[]>();
  for (const given of all) {
    const shape = isCrowded && isWritten(given) ? widen(given) : given;
    const key = identityOf(shape);
    const group = groups.get(key);
    if (!group) groups.set(key, [shape]);
    else if (typeof key !== "string" && !group.includes(shape)) group.push(shape);
  }
  return [...groups].flatMap(([base, group]) =>
    group.length > 1 ? mergeVariants(base as Container, group as Container[]) : group,
  );
}

/** Whether `wide` is sure to hold all of `narrow`. */
export function covers(wide: Type, narrow: Type): boolean {
  charge((wide.length + narrow.length) * 6);
  const shapes = new Set<unknown>(wide);
  for (const shape of wide) if (!("base" in shape && shape.base)) shapes.add(identityOf(shape));
  return narrow.every(
    (shape) =>
      shapes.has(shape) || shapes.has(identityOf(shape)) || shapes.has(identityOf(widen(shape))),
  );
}

/** A number or a text, without what is known of its value. */
export function widen(shape: Shape): Shape {
  if (shape.kind === "number") return { kind: "number", isInteger: shape.isInteger };
  if (shape.kind !== "string") return shape;
  return { kind: "string", reads: shape.reads, isMarkup: shape.isMarkup };
}

function isWritten(shape: Shape): boolean {
  return (shape.kind === "string" || shape.kind === "number") && !shape.isListed;
}

/** Equal for shapes that say the same, and for the variants of one list or object. */
function identityOf(shape: Shape): unknown {
  switch (shape.kind) {
    case "list":
    case "object":
      return shape.base ?? shape;
    case "missing":
      return `missing ${shape.gap?.name}`;
    case "boolean":
      return `${shape.value}`;
    case "number":
      return `number ${!!shape.isInteger} ${shape.isNonZero} ${shape.min} ${shape.max} ${shape.keyOf}`;
    case "string": {
      const { reads, isMarkup, min, max, keyOf, value } = shape;
      return `string ${reads} ${!!isMarkup} ${min} ${max} ${keyOf} ${value === undefined}${value}`;
    }
    default:
      return shape.kind;
  }
}

function mergeVariants(base: Container, variants: readonly Container[]): Type {
  if (variants.includes(base)) return [base];
  if (variants.length <= MAX_VARIANTS) return variants;
  const known = new Map<string, Type>();
  for (const key of variants[0]?.known?.keys() ?? []) {
    charge(variants.length);
    const types = variants.map((variant) => variant.known?.get(key));
    if (types.every((type) => type !== undefined)) known.set(key, union(types));
  }
  if (base.kind === "object") return [{ ...base, base, known }];
  const min = Math.min(...(variants as ListShape[]).map((list) => list.min ?? 0));
  return [{ ...base, base, known, min }];
}
