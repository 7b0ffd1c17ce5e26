// A plugin such as html() may give a token an escape that refuses some values. This tries it out.
import {
  type Context as Escaping,
  eachToken,
  InfillError,
  type Token,
  type Tree,
} from "@infill/core";
import type { Value } from "../flow/facts.js";
import type { Context } from "./context.js";

/** Text of a kind that any name or address may turn out to be. */
const FREE_TEXT = "Ada <ada@example.com>";

type Escape = NonNullable<Token["escape"]>;

/** The escapes of a compiled template's tokens, by `keyOf`. An include has one for each place that it is in. */
export function escapesOf(root: Pick<Tree, "name" | "tokens" | "includes">): Map<string, Escape[]> {
  const escapes = new Map<string, Escape[]>();
  for (const { name, tokens } of [root, ...root.includes.values()]) {
    eachToken(tokens, (token) => {
      if (!token.escape || token.expression.type === "block") return;
      const key = keyOf(name, (token.tag ?? token).start);
      escapes.set(key, [...(escapes.get(key) ?? []), token.escape]);
    });
  }
  return escapes;
}

function keyOf(template: string | undefined, start: number): string {
  return `${start} ${template}`;
}

export function checkEscaped(context: Context, { type, label: name }: Value): void {
  const escapes = context.escapes?.get(keyOf(context.site.name, context.place.start));
  if (!escapes) return;
  const isRefused = (text: string): boolean => escapes.some((it) => refuses(it, text, context));
  for (const shape of type) {
    if (shape.kind !== "string" || shape.isMarkup) continue;
    if (shape.value !== undefined) {
      if (isRefused(shape.value)) context.reportIfReached("wrong-type.place", { name });
    } else if (shape.reads !== "number" && isRefused(FREE_TEXT)) {
      context.reportIfReached("doubtful.place", { name });
    }
  }
}

function refuses(change: Escape, text: string, { scope }: Context): boolean {
  try {
    change(text, text, scope as Escaping);
    return false;
  } catch (error) {
    return error instanceof InfillError;
  }
}
