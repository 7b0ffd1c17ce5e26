import type { ValueKind } from "@infill/core";
import type { Shape, Type } from "../types/shape.js";
import { english, type Language, type MessageId } from "./english.js";
import type { Params } from "./problem.js";
import { russian } from "./russian.js";

const MAX_QUOTED = 60;

export function languageOf(locale: string): Language {
  return /^ru(?![a-z])/i.test(locale) ? russian : english;
}

export function word(language: Language, id: MessageId, params: Params): string {
  const fill = (_: string, name: string): string => {
    const param = params[name] ?? "";
    if (name === "reason") return language.reason(param, id).replace(/\.$/, "");
    return name === "expected" || name === "found" ? wordKinds(language, param) : param;
  };
  const hint = params.suggestion ? ` ${language.suggestion}` : "";
  return (language.messages[id] + hint).replace(/\{(\w+)\}/g, fill);
}

export function wordKinds({ kinds, or }: Language, names: string): string {
  return names
    .split(",")
    .map((name) => kinds[name] ?? name)
    .join(or);
}

/** The kinds of a type, as a message's `params` hold them. */
export function kindsOf(type: Type): string {
  return [...new Set(type.map(kindOf))].join();
}

function kindOf(shape: Shape): string {
  if (shape.kind === "string") return shape.reads === "date" ? "date" : "text";
  return shape.kind === "unknown" ? "any" : shape.kind;
}

/** The kinds that a description names, likewise. Nobody needs to be asked for `null`. */
export function kindsNamed(kinds: readonly ValueKind[]): string {
  const named = kinds.filter((kind) => kind !== "null" || kinds.length === 1);
  return [...new Set(named.map((kind) => (kind === "string" ? "text" : kind)))].join();
}

export function shorten(text: string): string {
  return text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED - 1)}…` : text;
}

export function quote(value: unknown): string {
  return shorten(JSON.stringify(typeof value === "string" ? shorten(value) : value) ?? "");
}
