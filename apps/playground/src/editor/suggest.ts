import { formatPath, type Key } from "@infill/core";
import { preview } from "../preview.js";
import type { Names } from "../render/report.js";
import { PROVIDERS } from "../setup.js";
import { type Dialect, findTokens } from "./dialect.js";

/** What a template can name. */
export interface Vocabulary extends Names {
  readonly data: unknown;
}

export interface Suggestion {
  readonly label: string;
  readonly detail: string;
  readonly kind: "path" | "filter" | "transformer" | "provider";
}

/** Large data would otherwise give more paths than anyone could look through. */
const MAX_PATHS = 2000;
const ITEMS_PER_LIST = 3;
const MAX_LOOK_BACK = 500;

const STRING = /\\"[^"]*"|"[^"]*"|'[^']*'/g;
const REMEMBERED = /\sas\s+([\p{L}\p{N}_]+)/gu;
const PATH_CHARACTER = /[\p{L}\p{N}\p{M}_$.[\]-]/u;

/** What could replace the word that ends at `cursor`, if that is inside a token. */
export function suggestAt(
  text: string,
  cursor: number,
  dialect: Dialect,
  vocabulary: Vocabulary,
): { from: number; suggestions: Suggestion[] } | undefined {
  const body = bodyBefore(text, cursor, dialect)?.replace(STRING, "()");
  if (body === undefined || /["']/.test(body)) return undefined;
  const word = lastWord(body);
  const before = body.slice(0, body.length - word.length).trimEnd();
  const from = cursor - word.length;
  const named = (kind: "filter" | "transformer"): Suggestion[] =>
    vocabulary[`${kind}s`].map(({ name, plugin }) => ({ label: name, detail: plugin, kind }));

  if (before.endsWith("|")) return { from, suggestions: named("filter") };
  if (!/(^|[(,:?[]|#each|#if)$/.test(before)) return undefined;
  const providers = PROVIDERS.filter(
    (name) => !vocabulary.transformers.some(({ plugin }) => plugin === name),
  ).map((name): Suggestion => ({ label: `${name}.`, detail: "fake data", kind: "provider" }));
  const paths = [...pathsOf(vocabulary.data, dialect), ...rememberedIn(text, cursor, dialect)];
  return { from, suggestions: [...paths, ...named("transformer"), ...providers] };
}

/** What has been typed of the token around the cursor, which need not be closed or valid yet. */
function bodyBefore(text: string, cursor: number, dialect: Dialect): string | undefined {
  const token = findTokens(text, dialect).findLast(({ from }) => from < cursor);
  if (token && cursor < token.to) return text.slice(token.from + dialect.open.length, cursor);
  const recent = text.slice(Math.max(token?.to ?? 0, cursor - MAX_LOOK_BACK), cursor);
  const opener = dialect.open ? recent.lastIndexOf(dialect.open) : -1;
  const body = recent.slice(opener + dialect.open.length);
  return opener < 0 || body.includes(dialect.close) ? undefined : body;
}

/** The path that `body` ends with. A bracket that is still open starts another. */
function lastWord(body: string): string {
  let start = body.length;
  for (let closed = 0; PATH_CHARACTER.test(body.charAt(start - 1)); start--) {
    if (body[start - 1] === "]") closed++;
    if (body[start - 1] === "[" && !closed--) break;
  }
  return body.slice(start);
}

function rememberedIn(text: string, cursor: number, dialect: Dialect): Suggestion[] {
  const names = findTokens(text, dialect)
    .filter(({ to }) => to < cursor)
    .flatMap(({ from, to }) => [...text.slice(from, to).matchAll(REMEMBERED)])
    .map(([, name = ""]) => name);
  return [...new Set(names)].map((label) => ({ label, detail: "remembered", kind: "path" }));
}

function pathsOf(data: unknown, { isJson }: Dialect): Suggestion[] {
  const found: [keys: Key[], value: unknown][] = [[[], data]];
  for (const [keys, value] of found) {
    if (typeof value !== "object" || value === null) continue;
    const entries: [Key, unknown][] = Array.isArray(value)
      ? [...value.slice(0, ITEMS_PER_LIST).entries(), ["length", value.length]]
      : Object.entries(value);
    for (const [key, inner] of entries.slice(0, MAX_PATHS - found.length)) {
      found.push([[...keys, key], inner]);
    }
  }
  return found.slice(1).map(([keys, value]) => ({
    label: isJson ? JSON.stringify(formatPath(keys)).slice(1, -1) : formatPath(keys),
    detail:
      typeof value === "object" && value ? (Array.isArray(value) ? "[…]" : "{…}") : preview(value),
    kind: "path",
  }));
}
