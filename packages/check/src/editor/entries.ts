// What an editor is told of a name, a filter or a block.
import type { Description, Parameter, Result } from "@infill/core";
import type { Language } from "../problems/english.js";
import { kindsNamed, kindsOf, quote, wordKinds } from "../problems/wording.js";
import { summaryIn } from "../schema/containers.js";
import { isAbsent, literalOf, present, type Type } from "../types/shape.js";

/** Something that may be written at a place. */
export interface Entry {
  /** The text to write. */
  readonly label: string;
  /** A `name` is one that the template binds. A `value` is the inside of a string. */
  readonly kind:
    | "field"
    | "name"
    | "filter"
    | "transformer"
    | "block"
    | "branch"
    | "operator"
    | "template"
    | "value"
    | "option";
  /** Its signature if it takes arguments, else its type. */
  readonly detail: string;
  /** What it is or gives, in the checker's locale. */
  readonly type?: string | undefined;
  /** Such as `truncate(length, ending?)`. */
  readonly signature?: string | undefined;
  /** From the schema's `description`, or from the plugin. */
  readonly summary?: string | undefined;
  readonly example?: string | undefined;
  /** Set for a filter that is made for this kind of value, and does not merely accept it as text. */
  readonly isApt?: boolean | undefined;
}

const MAX_LISTED = 6;

export function valueEntry(
  language: Language,
  kind: Entry["kind"],
  label: string,
  own: Type,
  given?: string,
): Entry {
  const type = wordType(language, own);
  const summary = given ?? own.map(({ notes }) => summaryIn(notes)).find(Boolean);
  return { label, kind, detail: type, type, ...(summary && { summary }) };
}

export function describedEntry(
  language: Language,
  kind: Entry["kind"],
  label: string,
  description: Description = {},
): Entry {
  const { args, gives, summary, example } = description;
  const isCalled = kind === "transformer" || (kind === "filter" && args?.length);
  const signature = isCalled ? `${label}(${args?.map(nameOf).join(", ") ?? "…"})` : label;
  const kinds = kindsOfResult(gives);
  const type = kinds && wordKinds(language, kinds);
  return {
    label,
    kind,
    detail: signature,
    signature,
    ...(type && { type }),
    ...(summary && { summary }),
    ...(example && { example }),
  };
}

export function wordType(language: Language, type: Type): string {
  const shapes = present(type);
  const values = shapes.map((shape) =>
    "isListed" in shape && shape.isListed ? literalOf(shape) : undefined,
  );
  const isListed = values.length > 0 && values.length <= MAX_LISTED && !values.includes(undefined);
  const what = isListed
    ? values.map(quote).join(language.or)
    : wordKinds(language, kindsOf(shapes) || "null");
  return shapes.length && type.some(isAbsent) ? `${what}, ${language.kinds.optional}` : what;
}

function nameOf({ name, optional, rest }: Parameter): string {
  return rest ? `...${name}` : optional ? `${name}?` : name;
}

function kindsOfResult(result: Result | undefined): string | undefined {
  if (typeof result === "object")
    return "list" in result ? "list" : "object" in result ? "object" : undefined;
  const isKind = result && !["missing", "input", "item", "some-item", "at-path"].includes(result);
  return isKind ? kindsNamed([result as "any"]) : undefined;
}
