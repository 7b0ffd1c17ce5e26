// Data that fits a type, for a preview. It is always the same, and has every field that it can.
import { charge } from "../budget.js";
import {
  type ListShape,
  type NumberShape,
  type ObjectShape,
  present,
  type Shape,
  type StringShape,
  type Type,
} from "../types/shape.js";
import { textFor } from "./pattern.js";
import { bound } from "./scalars.js";

const ITEMS = 2;
/** Past this many values, or inside the second copy of a recursive schema, it gives only what it must. */
const MAX_GENEROUS = 5000;
const DAY = "2031-03-14";

const FORMATS: Readonly<Record<string, string>> = {
  date: DAY,
  "date-time": `${DAY}T09:30:00Z`,
  time: "09:30:00Z",
  duration: "P1D",
  email: "name@example.com",
  uri: "https://example.com/",
  url: "https://example.com/",
  hostname: "example.com",
  ipv4: "192.0.2.1",
  ipv6: "2001:db8::1",
  uuid: "00000000-0000-4000-8000-000000000001",
};

/** Free text is mostly only shown, but these go into filters, which would refuse a stand-in. */
const BY_NAME: readonly (readonly [RegExp, string])[] = [
  [/currency(?:_?code)?$/i, "USD"],
  [/locale$|language$/i, "en"],
  [/time_?zone$/i, "UTC"],
  [/(?:url|link)$/i, "https://example.com/"],
  [/e-?mail$/i, "name@example.com"],
  [/(?:^date|Date|_date|At|_at)$/, `${DAY}T09:30:00Z`],
  [/(?:price|amount|total)$/i, "19.99"],
];

interface Position {
  readonly key: string;
  /** Which item of the nearest list it is in, so that items differ. */
  readonly index: number;
  /** What tells apart the lists and objects around it. */
  readonly around: readonly unknown[];
  readonly isSpare: boolean;
}

export function sampleOf(type: Type): unknown {
  let count = 0;

  function ofType(own: Type, position: Position): unknown {
    const isSpare = position.isSpare || count++ > MAX_GENEROUS;
    const simple = isSpare
      ? own.find(({ kind }) => kind !== "object" && kind !== "list")
      : undefined;
    const shapes = present(own);
    const fresh = isSpare ? shapes.find((shape) => !isRecursive(shape, position)) : undefined;
    const shape = simple ?? fresh ?? shapes[position.index % shapes.length] ?? own[0];
    return shape && ofShape(shape, { ...position, isSpare });
  }

  function ofShape(shape: Shape, position: Position): unknown {
    charge(20 + position.around.length);
    if (shape.kind === "missing") return undefined;
    if (shape.kind === "null") return null;
    if ("value" in shape && shape.value !== undefined) return shape.value;
    const given = givenIn(shape, position.index);
    if (given !== undefined) return structuredClone(given);
    if (shape.kind === "list" || shape.kind === "object") {
      const identity = identityOf(shape);
      const isSpare = position.isSpare || position.around.includes(identity);
      const inside = { ...position, isSpare, around: [...position.around, identity] };
      return shape.kind === "list" ? ofList(shape, inside) : ofObject(shape, inside);
    }
    if (shape.kind === "date") return new Date(FORMATS["date-time"] as string);
    if (shape.kind === "number") return numberFor(shape, position.index);
    return stringFor(shape as StringShape, position);
  }

  function ofList(
    { tuple = [], items, min = 0, max = Infinity }: ListShape,
    position: Position,
  ): unknown[] {
    const most = items().length ? max : tuple.length;
    const length = Math.max(min, position.isSpare ? 0 : Math.min(tuple.length || ITEMS, most));
    charge(length);
    return Array.from({ length }, (_, index) =>
      ofType((tuple[index] ?? items)(), { ...position, index }),
    );
  }

  function ofObject({ fields, rest, notes }: ObjectShape, position: Position): object {
    const entries = [...fields]
      .filter(([, field]) => field.isRequired || !position.isSpare)
      .map(([key, field]) => [key, ofType(field.type(), { ...position, key })]);
    const isRecord =
      !fields.size && typeof notes?.additionalProperties === "object" && !notes.propertyNames;
    if (isRecord && rest && !position.isSpare) entries.push(["key", ofType(rest(), position)]);
    return Object.fromEntries(entries.filter((entry) => entry[1] !== undefined));
  }

  const isUnknown = type.every(({ kind, notes }) => kind === "unknown" && !notes?.examples);
  return isUnknown ? {} : ofType(type, { key: "text", index: 0, around: [], isSpare: false });
}

function identityOf(shape: Shape): unknown {
  return shape.notes?.properties ?? shape.notes?.items ?? shape;
}

function isRecursive(shape: Shape, { around }: Position): boolean {
  return around.includes(identityOf(shape));
}

function givenIn({ kind, notes = {} }: Shape, index: number): unknown {
  const listed = [notes.enum, notes.examples].find((it) => Array.isArray(it) && it.length) as
    | unknown[]
    | undefined;
  const given = notes.const ?? listed?.[index % listed.length] ?? notes.example;
  // A default is mostly the empty value, which shows nothing in a preview.
  return given ?? ((kind !== "list" && kind !== "object" && notes.default) || undefined);
}

function numberFor(
  { min = -Infinity, max = Infinity, isInteger, notes = {} }: NumberShape,
  index: number,
): number {
  const above =
    notes.exclusiveMinimum === true ? min : (bound(notes.exclusiveMinimum) ?? -Infinity);
  const below = notes.exclusiveMaximum === true ? max : (bound(notes.exclusiveMaximum) ?? Infinity);
  const step = bound(notes.multipleOf) ?? 1;
  const [low, high] = [Math.max(min, above), Math.min(max, below)];
  const multiples = [
    2 + index,
    Math.ceil(low / step),
    Math.floor(low / step) + 1,
    Math.floor(high / step),
    Math.ceil(high / step) - 1,
  ];
  const candidates = [...multiples.map((times) => times * step + 0), (low + high) / 2];
  const fits = (own: number): boolean =>
    own >= min && own <= max && own > above && own < below && (!isInteger || Number.isInteger(own));
  return candidates.find(fits) ?? 0;
}

function stringFor({ min = 0, reads, notes = {} }: StringShape, { key, index }: Position): string {
  const { format, pattern } = notes;
  if (Object.hasOwn(FORMATS, `${format}`)) return FORMATS[`${format}`] as string;
  const matching = typeof pattern === "string" ? textFor(pattern) : undefined;
  if (matching !== undefined)
    return reads === "date"
      ? DAY + matching.slice(DAY.length)
      : matching.padEnd(min, matching.at(-1) ?? "a");
  if (reads === "number") return "19";
  const words = key.replace(/(?<=\p{Ll})(?=\p{Lu})|[_-]+/gu, " ").toLowerCase();
  const text =
    BY_NAME.find(([name]) => name.test(key))?.[1] ??
    `Sample ${words}${index ? ` ${index + 1}` : ""}`;
  charge(min);
  const most = bound(notes.maxLength) ?? Infinity;
  // Cut from the front, so that the items of a list still differ.
  return text.length > most ? text.slice(text.length - most) : text.padEnd(min, "x");
}
