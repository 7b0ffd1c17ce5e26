/** All that a value may be. With no shape, there is no such value. */
export type Type = readonly Shape[];

/** A type that is worked out when it is asked for, since a schema may be huge or recursive. */
export type Lazy = () => Type;

export type Shape =
  | (Noted & { readonly kind: "unknown" | "null" | "date" })
  | (Noted & { readonly kind: "missing"; readonly gap?: Gap })
  | (Noted & { readonly kind: "boolean"; readonly value: boolean })
  | NumberShape
  | StringShape
  | ListShape
  | ObjectShape;

interface Noted {
  /** The keywords of its schema, for samples and summaries. */
  readonly notes?: Readonly<Record<string, unknown>>;
  /** A part of its schema is in another document. */
  readonly isIncomplete?: boolean | undefined;
}

/** Why a value may be missing, and the name to blame. */
export interface Gap {
  readonly why: "optional" | "null" | "empty" | "key" | "variant" | "unset" | "result" | "unknown";
  readonly name: string;
}

/** Bounds on a whole number, or on a length. */
export interface Range {
  readonly min?: number | undefined;
  readonly max?: number | undefined;
}

interface Scalar<Value> extends Noted, Range {
  readonly value?: Value | undefined;
  /** The schema lists this value, as opposed to the template writing it. */
  readonly isListed?: boolean | undefined;
  /** It is known to be a key of the value with this signature. */
  readonly keyOf?: string | undefined;
}

export interface NumberShape extends Scalar<number> {
  readonly kind: "number";
  readonly isInteger?: boolean | undefined;
  readonly isNonZero?: boolean | undefined;
}

export interface StringShape extends Scalar<string> {
  readonly kind: "string";
  /** What it reads as. Free text has none. */
  readonly reads?: "date" | "number" | "neither" | undefined;
  readonly isMarkup?: boolean | undefined;
}

interface Container extends Noted {
  /** What conditions have proved of its members. */
  readonly known?: ReadonlyMap<string, Type> | undefined;
  /** The shape as it was before any condition. */
  readonly base?: Shape | undefined;
}

export interface ListShape extends Container, Range {
  readonly kind: "list";
  /** The first items, each with a type of its own. */
  readonly tuple?: readonly Lazy[] | undefined;
  /** The items after those. */
  readonly items: Lazy;
}

export interface ObjectShape extends Container {
  readonly kind: "object";
  readonly fields: ReadonlyMap<string, Field>;
  /** What other keys hold. Without it, there are none. */
  readonly rest?: Lazy | undefined;
  /** A transformer made it, so it may print as text and read as a date. */
  readonly isInstance?: boolean | undefined;
}

export interface Field {
  readonly type: Lazy;
  readonly isRequired: boolean;
  readonly summary?: string | undefined;
}

export type Literal = string | number | boolean | null;

export const NEVER: Type = [];
export const UNKNOWN: Type = [{ kind: "unknown" }];
export const MISSING: Type = [{ kind: "missing" }];
export const NULL: Type = [{ kind: "null" }];
export const TRUE: Shape = { kind: "boolean", value: true };
export const FALSE: Shape = { kind: "boolean", value: false };
export const BOOLEAN: Type = [TRUE, FALSE];
export const NUMBER: Type = [{ kind: "number" }];
export const INTEGER: Type = [{ kind: "number", isInteger: true }];
export const STRING: Type = [{ kind: "string" }];
export const MARKUP: Type = [{ kind: "string", isMarkup: true }];
export const DATE: Type = [{ kind: "date" }];

export const anything: Lazy = () => UNKNOWN;
export const nothing: Lazy = () => NEVER;

export const ANY_LIST: ListShape = { kind: "list", items: anything };
export const ANY_OBJECT: ObjectShape = { kind: "object", fields: new Map(), rest: anything };

export function lazy(make: Lazy): Lazy {
  let type: Type | undefined;
  return () => {
    type ??= make();
    return type;
  };
}

export function literal(value: Literal, isListed?: boolean): Shape {
  if (value === null) return NULL[0] as Shape;
  if (typeof value === "boolean") return value ? TRUE : FALSE;
  if (typeof value === "string") {
    return { kind: "string", value, isListed, min: value.length, max: value.length };
  }
  const isInteger = Number.isInteger(value);
  return { kind: "number", value, isListed, isInteger, min: value, max: value };
}

export function tupleOf(types: readonly Type[]): ListShape {
  const { length } = types;
  const tuple = types.map((type) => () => type);
  return { kind: "list", tuple, items: nothing, min: length, max: length };
}

export function objectOf(entries: Iterable<readonly [string, Type]>): ObjectShape {
  const fields = new Map<string, Field>();
  for (const [key, type] of entries) fields.set(key, { type: () => type, isRequired: true });
  return { kind: "object", fields };
}

export function missing(why: Gap["why"], name: string): Shape {
  return { kind: "missing", gap: { why, name } };
}

/** The one value that a shape stands for, if it is a literal. */
export function literalOf(shape: Shape): Literal | undefined {
  if (shape.kind === "null") return null;
  return "value" in shape ? shape.value : undefined;
}

export function isAbsent({ kind }: Shape): boolean {
  return kind === "missing" || kind === "null";
}

export function has(type: Type, kind: Shape["kind"]): boolean {
  return type.some((shape) => shape.kind === kind);
}

export function only(type: Type, kind: Shape["kind"]): Type {
  return type.filter((shape) => shape.kind === kind);
}

export function without(type: Type, kind: Shape["kind"]): Type {
  return has(type, kind) ? type.filter((shape) => shape.kind !== kind) : type;
}

export function present(type: Type): Type {
  return type.some(isAbsent) ? type.filter((shape) => !isAbsent(shape)) : type;
}
