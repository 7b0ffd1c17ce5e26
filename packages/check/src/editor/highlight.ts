import type { Span, Token } from "@infill/core";
import type { Dialect } from "../source/dialect.js";
import { type Lexeme, lexemesIn } from "../source/lexemes.js";
import { scan } from "./cursor.js";

/** A stretch of source to colour. */
export interface Highlight {
  readonly start: number;
  readonly end: number;
  readonly kind:
    | "delimiter"
    | "keyword"
    | "name"
    | "property"
    | "filter"
    | "transformer"
    | "template"
    | "string"
    | "number"
    | "literal"
    | "operator"
    | "punctuation"
    | "comment";
}

/** How far a token that does not parse is coloured, if its line does not end sooner. */
const MAX_BROKEN = 300;

interface Tag extends Span {
  readonly isComment?: boolean;
}

/** In order and without overlap. Literal text has none. */
export function highlight(source: string, dialect: Dialect): Highlight[] {
  const { tokens, broken } = scan(source, dialect);
  const tags = new Map(tagsIn(tokens, dialect).map((tag) => [tag.start, tag]));
  for (const start of broken)
    if (!tags.has(start)) tags.set(start, brokenAt(source, start, dialect));
  const sorted = [...tags.values()].sort((a, b) => a.start - b.start);
  return sorted.flatMap((tag, index) => {
    const end = Math.min(tag.end, sorted[index + 1]?.start ?? tag.end);
    return colour(source, { ...tag, end }, dialect).filter(
      (it) => it.start < it.end && it.end <= end,
    );
  });
}

function tagsIn(parts: readonly (string | Token)[], dialect: Dialect): Tag[] {
  return parts.flatMap((token): Tag[] => {
    if (typeof token === "string") return [];
    const { expression } = token;
    if (expression.type !== "block") return [token.tag ?? { start: token.start, end: token.end }];
    const isComment =
      dialect.engine.vocabulary.blocks.get(expression.name)?.value.takes === "comment";
    const inner = expression.branches.flatMap(({ tag, parts }) => [
      { ...tag, isComment },
      ...tagsIn(parts, dialect),
    ]);
    const { closer } = expression;
    return closer && closer.end > closer.start ? [...inner, closer] : inner;
  });
}

function brokenAt(source: string, start: number, dialect: Dialect): Tag {
  dialect.learnAt(source, start);
  const [open = "", close = "\n"] = dialect.pairAt(source, start) ?? [];
  const line = /.*/.exec(source.slice(start, start + MAX_BROKEN))?.[0] ?? "";
  const at = line.indexOf(close, open.length);
  return { start, end: start + (at < 0 ? line.length : at + close.length) };
}

function colour(source: string, { start, end, isComment }: Tag, dialect: Dialect): Highlight[] {
  if (isComment) return [{ start, end, kind: "comment" }];
  const inside = dialect.insideOf(source, { start, end }) ?? { start, end };
  const lexemes = lexemesIn(source, inside);
  const kinds: Highlight["kind"][] = [];
  const head = headOf(lexemes, dialect);
  for (let index = 0; index < lexemes.length; index++) {
    kinds.push(head[index] ?? kindAt(lexemes, index, kinds[index - 1], dialect));
  }
  return [
    { start, end: inside.start, kind: "delimiter" },
    ...lexemes.map((own, index) => ({
      start: own.start,
      end: own.end,
      kind: kinds[index] ?? "name",
    })),
    { start: inside.end, end, kind: "delimiter" },
  ];
}

/** The kinds of the lexemes that make a tag's name, and the template that it names. */
function headOf(lexemes: readonly Lexeme[], { engine }: Dialect): Highlight["kind"][] {
  const { blocks } = engine.vocabulary;
  const head: Highlight["kind"][] = lexemes[0]?.text === "~" ? ["delimiter"] : [];
  const [first = "", second = "", third] = lexemes
    .slice(head.length, head.length + 3)
    .map(({ text }) => text);
  const isBranch = (name: string): boolean =>
    [...blocks.values()].some(({ value }) => Object.hasOwn(value.branches ?? {}, name));
  let length = 0;
  if (!blocks.size) return head;
  if (first === ":") length = isBranch(`${second} ${third}`) ? 3 : 2;
  else if (first === "#" || first === "/") length = 2;
  else if (first === "else") length = isBranch(`${first} ${second}`) ? 2 : 1;
  else if (!/\w/.test(first) && blocks.has(first)) length = 1;
  head.push(...Array<"keyword">(length).fill("keyword"));
  if (length && blocks.get(first === "#" ? second : first)?.value.takes === "template") {
    while (/^[^{~]/.test(lexemes[head.length]?.text ?? "")) head.push("template");
  }
  return head;
}

function kindAt(
  lexemes: readonly Lexeme[],
  index: number,
  last: Highlight["kind"] | undefined,
  { engine }: Dialect,
): Highlight["kind"] {
  const { kind, text } = lexemes[index] as Lexeme;
  const [before, after] = [lexemes[index - 1]?.text, lexemes[index + 1]?.text];
  if (kind === "string" || (kind === "number" && before !== ".")) return kind;
  const isDotted = last === "filter" || last === "transformer";
  if (isDotted && (before === "." || text === ".") && !(last === "transformer" && before === ")"))
    return last;
  if (kind === "sign")
    return text === "~" ? "delimiter" : /[.,()[\]{}]/.test(text) ? "punctuation" : "operator";
  if (before === ".") return "property";
  if (before === "|") return "filter";
  if (text === "as" || engine.vocabulary.operators.has(text)) return "keyword";
  let end = index + 1;
  while (lexemes[end]?.text === ".") end += 2;
  if (lexemes[end]?.text === "(") return "transformer";
  if (after === ":" && (before === "{" || before === ",")) return "property";
  return /^(?:true|false|null)$/.test(text) ? "literal" : "name";
}
