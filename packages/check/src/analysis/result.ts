// The type that a description `gives`.
import type { Description, Result } from "@infill/core";
import type { Value } from "../flow/facts.js";
import { isFilled, itemsOf } from "../types/member.js";
import { FILLED, narrow } from "../types/narrow.js";
import {
  ANY_LIST,
  ANY_OBJECT,
  BOOLEAN,
  DATE,
  has,
  INTEGER,
  isAbsent,
  type ListShape,
  MISSING,
  missing,
  NULL,
  NUMBER,
  objectOf,
  only,
  present,
  type Shape,
  STRING,
  type Type,
  UNKNOWN,
  without,
} from "../types/shape.js";
import { distinct, union } from "../types/union.js";

/** One use of something described. */
export interface Use {
  readonly description: Description;
  /** What it is given, without missing and `null`. A transformer has none. */
  readonly input?: Pick<Value, "type" | "label"> | undefined;
  readonly args: readonly Value[];
  /** The input's items, if they are known better than the input tells. */
  readonly items?: Type | undefined;
  readonly atPath?: Type | undefined;
}

const PLAIN: Readonly<Record<string, Type>> = {
  any: UNKNOWN,
  string: STRING,
  number: NUMBER,
  integer: INTEGER,
  boolean: BOOLEAN,
  date: DATE,
  list: [ANY_LIST],
  object: [ANY_OBJECT],
  null: NULL,
  missing: MISSING,
};

export function resultOf(use: Use, result: Result | undefined = use.description.gives): Type {
  const input = use.input?.type ?? UNKNOWN;
  if (result === undefined) return UNKNOWN;
  if (result === "input") return distinct(input.map(loosen));
  if (result === "item") return use.items ?? itemsOf(input);
  if (result === "some-item") return someItem(use, input);
  if (result === "at-path") return use.atPath ?? UNKNOWN;
  if (typeof result === "string") return PLAIN[result] ?? UNKNOWN;
  if ("either" in result) return eitherOf(use, result.either);
  if ("argument" in result) return argumentOf(use, result);
  if ("object" in result) {
    const entries = Object.entries(result.object).map(
      ([key, own]) => [key, resultOf(use, own)] as const,
    );
    return [{ ...objectOf(entries), ...(!use.input && { isInstance: true }) }];
  }
  if (!("list" in result)) return UNKNOWN;
  // An item that is made of the input's items is there only if the input has some.
  const filled = use.input && { ...use.input, type: narrow(input, FILLED) };
  const items = resultOf(filled?.type.length ? { ...use, input: filled } : use, result.list);
  return [{ kind: "list", items: () => items, min: result.filled && isFilled(input) ? 1 : 0 }];
}

function eitherOf(use: Use, results: readonly Result[]): Type {
  // "The input or else missing" is a test, which hands the value on as it is.
  const isTest = results.length === 2 && results.includes("missing") && results.includes("input");
  if (isTest && use.input) return [...use.input.type, ...MISSING];
  const type = union(results.map((own) => resultOf(use, own)));
  // `null` from a transformer that takes `null` is the one that it was given.
  const passesNull = !use.input && use.description.args?.[0]?.takes.includes("null");
  const mayGetNull = use.args.some((arg) => has(arg.type, "null"));
  return passesNull && !mayGetNull ? without(type, "null") : type;
}

function someItem({ description, input: given }: Use, input: Type): Type {
  const items = itemsOf(input);
  // One that takes `null` among its items passes over them.
  const skips = description.items?.includes("null") && items.some(isAbsent);
  if (isFilled(input) && !skips) return items;
  return [...(skips ? present(items) : items), missing("empty", given?.label ?? "")];
}

function argumentOf(
  { args }: Use,
  { argument, item }: Extract<Result, { argument: unknown }>,
): Type {
  const chosen = argument === "each" ? args : [args[argument]];
  const type = union(chosen.map((arg) => (arg ? without(arg.type, "missing") : MISSING)));
  if (!item) return type;
  const items = itemsOf(present(type));
  return isFilled(only(type, "list"))
    ? items
    : [...items, missing("empty", chosen[0]?.label ?? "")];
}

/** A value of the same kind, of which no more is known: it may have been cut or turned round. */
function loosen(shape: Shape): Shape {
  if (shape.kind === "string") return { kind: "string", isMarkup: shape.isMarkup };
  if (shape.kind === "number") return { kind: "number" };
  if (shape.kind !== "list") return shape;
  const items = itemsOf([shape]);
  return { kind: "list", items: () => items } satisfies ListShape;
}
