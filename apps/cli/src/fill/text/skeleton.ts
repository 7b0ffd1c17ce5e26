// Blocks decide what stands around a value, so a joiner gets the text that they gave, with a mark for each value.
import {
  type Branch,
  type Context,
  isRaw,
  Markup,
  type Plugin,
  type Scope,
  type Token,
  type Tree,
} from "@infill/core";
import type { Source } from "../../system/problem.js";
import { type Joiner, lastFilterOf, type Piece } from "./joiner.js";

/** Noncharacters, which Unicode keeps for this. */
const MARK = /\uFDD0(\d+)\uFDD1/g;

type Held = Omit<Piece, "token">;

/** Makes each token write a mark, and hold its text for `joinSkeleton`. */
export const markValues: Plugin = {
  name: "cli",
  rewrite: (tree) => ({
    ...marked(tree),
    includes: new Map([...tree.includes].map(([label, included]) => [label, marked(included)])),
  }),
};

function marked(tree: Tree): Tree {
  const source = { name: tree.name ?? "", text: tree.source };
  return { ...tree, tokens: tree.tokens.map((token) => markToken(token, source)) };
}

function markToken(token: Token, source: Source): Token {
  const { expression } = token;
  const traits = {
    isRaw: isRaw(token),
    filter: lastFilterOf(token),
    written: { source, span: token.tag ?? token },
  };
  const hold = (text: string, value: unknown, context: Context): string => {
    if (Markup.is(value)) return value.text;
    context.reserve(text.length);
    return `\uFDD0${heldIn(context).push({ ...traits, text }) - 1}\uFDD1`;
  };
  if (expression.type !== "block") return { ...token, escape: hold };
  const markBranch = (branch: Branch): Branch => ({
    ...branch,
    parts: branch.parts.map((part) => (typeof part === "string" ? part : markToken(part, source))),
  });
  const branches = expression.branches.map(markBranch) as [Branch];
  return { ...token, escape: hold, expression: { ...expression, branches } };
}

function heldIn({ state }: Scope): Held[] {
  if (!state.has(MARK)) state.set(MARK, []);
  return state.get(MARK) as Held[];
}

export function joinSkeleton(skeleton: Source, joiner: Joiner, scope: Scope): string {
  const held = heldIn(scope);
  const pieces = [...skeleton.text.matchAll(MARK)].flatMap(({ 0: mark, 1: number, index }) => {
    const piece = held[Number(number)];
    if (!piece) return [];
    scope.reserve(piece.text.length);
    return { ...piece, token: { start: index, end: index + mark.length } };
  });
  return joiner(
    skeleton,
    pieces.map(({ token }) => token),
  )(pieces);
}
