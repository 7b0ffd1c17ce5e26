import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { type EditorState, type Extension, Prec, type Range } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { dialect, findTokens } from "./dialect.js";

/** Beyond these, tokens are left plain so that typing stays quick. */
const MAX_TOKENS = 2000;
const MAX_TOKEN_LENGTH = 500;

const NAME = String.raw`[\p{L}\p{N}\p{M}_$.-]+`;
const WORD = new RegExp(
  [
    // In a JSON string, the quotes of a literal are themselves escaped.
    String.raw`(?<literal>\\".*?\\"|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')`,
    String.raw`(?<sign>\?\??|:|#each|#if)`,
    String.raw`(?<pipe>\|)\s*(?<filter>${NAME})`,
    String.raw`(?<name>${NAME})(?<call>\()?`,
  ].join("|"),
  "dgu",
);

const mark = (name: string): Decoration => Decoration.mark({ class: name });

/** Colours JSON, and marks the tokens of an editor that has a dialect. */
export function highlighting(): Extension {
  const json = HighlightStyle.define([
    { tag: tags.propertyName, class: "json-key" },
    { tag: [tags.number, tags.bool, tags.null], class: "json-literal" },
    { tag: tags.punctuation, class: "json-sign" },
  ]);
  const layer = (
    decorate: (state: EditorState, from: number, to: number) => Range<Decoration>[],
  ): Extension =>
    EditorView.decorations.compute(["doc", dialect], (state): DecorationSet => {
      const current = state.facet(dialect);
      const tokens = current ? findTokens(state.doc.toString(), current) : [];
      const ranges = tokens
        .slice(0, MAX_TOKENS)
        .flatMap(({ from, to }) => decorate(state, from, to));
      return Decoration.set(ranges, true);
    });
  // The higher a layer's precedence, the further inside it is, and its colour wins.
  return [
    Prec.highest([layer(wordsOf), layer((_, from, to) => [mark("token").range(from, to)])]),
    syntaxHighlighting(json),
  ];
}

function wordsOf(state: EditorState, from: number, to: number): Range<Decoration>[] {
  const { open = "", close = "" } = state.facet(dialect) ?? {};
  const start = from + open.length;
  const end = to - close.length;
  const ranges = [
    mark("token-delimiter").range(from, start),
    mark("token-delimiter").range(end, to),
  ];
  if (to - from > MAX_TOKEN_LENGTH) return ranges;
  for (const { groups = {}, indices } of state.sliceDoc(start, end).matchAll(WORD)) {
    const add = (group: string, kind: string | undefined): void => {
      const [a, b] = indices?.groups?.[group] ?? [];
      if (kind && a !== undefined && b) ranges.push(mark(kind).range(start + a, start + b));
    };
    add("literal", "token-literal");
    add("sign", "token-sign");
    add("pipe", "token-sign");
    add("filter", "token-call");
    add("name", groups.call ? "token-call" : kindOf(groups.name ?? ""));
  }
  return ranges;
}

function kindOf(name: string): string | undefined {
  if (name === "as") return "token-sign";
  return /^(true|false|null|-?[\d.]+)$/.test(name) ? "token-literal" : undefined;
}
