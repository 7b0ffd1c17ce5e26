// Where in a token an edit goes.
import type { Key, Span } from "@infill/core";
import { charge } from "../budget.js";
import type { Dialect } from "../source/dialect.js";
import { insideOf, isWord, type Lexeme, lexemesIn } from "../source/lexemes.js";
import type { Fix } from "./problem.js";

/** Gives the edit for a token, if there is a clear one. */
export type Fixer = (source: string, token: Span, dialect: Dialect) => Fix | undefined;

function lexemesOf(source: string, token: Span, dialect: Dialect): Lexeme[] {
  charge((token.end - token.start) * 5);
  return lexemesIn(source, dialect.insideOf(source, token) ?? token);
}

/** Replaces the last of `keys`, where it follows the one before it. */
export function replaceKey(keys: readonly Key[], text: string, isFirst = keys.length < 2): Fixer {
  const [key, before] = [`${keys.at(-1)}`, keys.at(-2)];
  return (source, token, dialect) => {
    const all = lexemesOf(source, token, dialect);
    const found = all.find((lexeme, i) => {
      const sign = all[i - 1]?.text;
      if (lexeme.kind === "string") return sign === "[" && lexeme.text.slice(1, -1) === key;
      if (lexeme.text !== key || sign === "|" || all[i + 1]?.text === "(") return false;
      if (isFirst) return sign !== "." && sign !== "#" && sign !== "as" && !isLabel(all, i);
      const owner = all[i - 2];
      return (
        sign === "." && (before === undefined || owner?.kind !== "word" || owner.text === before)
      );
    });
    if (found?.kind === "string") return edit(found, JSON.stringify(text));
    if (!found || isWord(text)) return found && edit(found, text);
    const bracketed = `[${JSON.stringify(text)}]`;
    return isFirst
      ? edit(found, `$${bracketed}`)
      : edit({ ...found, start: found.start - 1 }, bracketed);
  };
}

/** The key of an object's entry, or the name that a tag sets. */
function isLabel(all: readonly Lexeme[], index: number): boolean {
  const [before, after] = [all[index - 1]?.text, all[index + 1]?.text];
  return after === "=" || (after === ":" && (before === "{" || before === ","));
}

/** Replaces a name, which may have dots, or a sign. `fits` sees the lexemes on either side. */
export function replaceWord(
  old: string,
  text: string,
  fits: (before?: string, after?: string) => boolean = () => true,
): Fixer {
  return (source, token, dialect) => {
    const all = lexemesOf(source, token, dialect);
    const byEnd = new Map(all.map(({ end }, index) => [end, index]));
    for (const [i, { start, kind }] of all.entries()) {
      if (kind === "string" || !source.startsWith(old, start)) continue;
      const end = start + old.length;
      const last = byEnd.get(end) ?? -1;
      if (last >= 0 && fits(all[i - 1]?.text, all[last + 1]?.text)) return { start, end, text };
    }
    return undefined;
  };
}

export function replaceString(old: string, text: string): Fixer {
  return (source, token, dialect) => {
    const isIt = (it: Lexeme): boolean => it.kind === "string" && it.text.slice(1, -1) === old;
    const [found, twin] = lexemesOf(source, token, dialect).filter(isIt);
    if (!found || twin) return undefined;
    return /["'\\\n]/.test(text) ? edit(found, JSON.stringify(text)) : edit(insideOf(found), text);
  };
}

/** Adds to the end of a token's expression, if the syntax can read the result. */
export function append(text: string): Fixer {
  return (source, token, dialect) => {
    const last = lexemesOf(source, token, dialect).findLast((lexeme) => lexeme.text !== "~");
    if (!last) return undefined;
    const mended = source.slice(token.start, last.end) + text + source.slice(last.end, token.end);
    return dialect.isToken(mended) ? { start: last.end, end: last.end, text } : undefined;
  };
}

export function replaceAll(text: string): Fixer {
  return (_, token) => edit(token, text);
}

function edit({ start, end }: Span, text: string): Fix {
  return { start, end, text };
}
